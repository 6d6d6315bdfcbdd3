<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>records</name>
    <message>
        <source>%1 appraiser</source>
        <translation>%1 名评价人</translation>
    </message>
    <message>
        <source>%1 appraisers</source>
        <translation>%1 名评价人</translation>
    </message>
    <message>
        <source>%1 bad row</source>
        <translation>%1 个错误行</translation>
    </message>
    <message>
        <source>%1 bad rows</source>
        <translation>%1 个错误行</translation>
    </message>
    <message>
        <source>%1 column</source>
        <translation>%1 列</translation>
    </message>
    <message>
        <source>%1 columns</source>
        <translation>%1 列</translation>
    </message>
    <message>
        <source>%1 day</source>
        <translation>%1 天</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 天</translation>
    </message>
    <message>
        <source>%1 defect</source>
        <translation>%1 个缺陷</translation>
    </message>
    <message>
        <source>%1 defects</source>
        <translation>%1 个缺陷</translation>
    </message>
    <message>
        <source>%1 defective</source>
        <translation>%1 件不合格品</translation>
    </message>
    <message>
        <source>%1 defectives</source>
        <translation>%1 件不合格品</translation>
    </message>
    <message>
        <source>%1 earlier request</source>
        <translation>%1 项较早的要求</translation>
    </message>
    <message>
        <source>%1 earlier requests</source>
        <translation>%1 项较早的要求</translation>
    </message>
    <message>
        <source>%1 finding</source>
        <translation>%1 个缺陷</translation>
    </message>
    <message>
        <source>%1 findings</source>
        <translation>%1 个缺陷</translation>
    </message>
    <message>
        <source>%1 frame</source>
        <translation>%1 帧</translation>
    </message>
    <message>
        <source>%1 frames</source>
        <translation>%1 帧</translation>
    </message>
    <message>
        <source>%1 further close-up</source>
        <translation>%1 张其他特写</translation>
    </message>
    <message>
        <source>%1 further close-ups</source>
        <translation>%1 张其他特写</translation>
    </message>
    <message>
        <source>%1 heading</source>
        <translation>%1 个列标题</translation>
    </message>
    <message>
        <source>%1 headings</source>
        <translation>%1 个列标题</translation>
    </message>
    <message>
        <source>%1 kind</source>
        <translation>%1 种</translation>
    </message>
    <message>
        <source>%1 kinds</source>
        <translation>%1 种</translation>
    </message>
    <message>
        <source>%1 line</source>
        <translation>%1 行</translation>
    </message>
    <message>
        <source>%1 lines</source>
        <translation>%1 行</translation>
    </message>
    <message>
        <source>%1 lot</source>
        <translation>%1 批</translation>
    </message>
    <message>
        <source>%1 lots</source>
        <translation>%1 批</translation>
    </message>
    <message>
        <source>%1 mark</source>
        <translation>%1 个标记</translation>
    </message>
    <message>
        <source>%1 marks</source>
        <translation>%1 个标记</translation>
    </message>
    <message>
        <source>%1 problem</source>
        <translation>%1 个问题</translation>
    </message>
    <message>
        <source>%1 problems</source>
        <translation>%1 个问题</translation>
    </message>
    <message>
        <source>%1 reading</source>
        <translation>%1 个读数</translation>
    </message>
    <message>
        <source>%1 readings</source>
        <translation>%1 个读数</translation>
    </message>
    <message>
        <source>%1 request</source>
        <translation>%1 项要求</translation>
    </message>
    <message>
        <source>%1 requests</source>
        <translation>%1 项要求</translation>
    </message>
    <message>
        <source>%1 second</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 seconds</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 simulated lot</source>
        <translation>%1 个模拟批</translation>
    </message>
    <message>
        <source>%1 simulated lots</source>
        <translation>%1 个模拟批</translation>
    </message>
    <message>
        <source>%1 supplier</source>
        <translation>%1 家供应商</translation>
    </message>
    <message>
        <source>%1 suppliers</source>
        <translation>%1 家供应商</translation>
    </message>
    <message>
        <source>%1 trial</source>
        <translation>%1 次试验</translation>
    </message>
    <message>
        <source>%1 trials</source>
        <translation>%1 次试验</translation>
    </message>
    <message>
        <source>%1 unit</source>
        <translation>%1 件</translation>
    </message>
    <message>
        <source>%1 units</source>
        <translation>%1 件</translation>
    </message>
    <message>
        <source>Voided</source>
        <translation>已作废</translation>
    </message>
    <message>
        <source>A second rejection within five lots tightens inspection.</source>
        <translation>五批内再有一批不接收即转加严检验。</translation>
    </message>
    <message>
        <source>The fifth rejection discontinues inspection.</source>
        <translation>第五批不接收即暂停检验。</translation>
    </message>
    <message>
        <source>Back on normal by an engineer&apos;s decision.</source>
        <translation>经工程师决定恢复正常检验。</translation>
    </message>
    <message>
        <source>%L1 must be a date from 1990 to 2100, written as 2026-11-03, not %2</source>
        <translation>%L1须为 1990 至 2100 年的日期，写作 2026-11-03，不能是 %2</translation>
    </message>
    <message>
        <source>%1, row %2: %L3</source>
        <translation>%1，第 %2 行：%L3</translation>
    </message>
    <message>
        <source>more than the limit of %L1</source>
        <translation>超过 %L1的上限</translation>
    </message>
    <message>
        <source>a quotation mark is never closed</source>
        <translation>引号未闭合</translation>
    </message>
    <message>
        <source>%L1 %2 has more decimal places than are recorded: round it</source>
        <translation>%L1 %2 的小数位多于可记录的位数：请修约</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB</source>
        <translation>%1 超过 %2 MB 的上限</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>无法读取 %1：%2</translation>
    </message>
    <message>
        <source>%L1 %2 is finer than the 0.001 mm that is recorded: round it</source>
        <translation>%L1 %2 比可记录的 0.001 mm 更细：请修约</translation>
    </message>
    <message>
        <source>%L1 is empty</source>
        <translation>%L1为空</translation>
    </message>
    <message>
        <source>%L1 must be one line of UTF-8 text</source>
        <translation>%L1须为一行 UTF-8 文本</translation>
    </message>
    <message>
        <source>%L1 is longer than %2 characters</source>
        <translation>%L1超过 %2 个字符</translation>
    </message>
    <message>
        <source>%L1 must be a number, not %2</source>
        <translation>%L1须为数字，不能是 %2</translation>
    </message>
    <message>
        <source>%L1 %2 is out of all range</source>
        <translation>%L1 %2 远超合理范围</translation>
    </message>
    <message>
        <source>%L1 must be a whole number from %2 to %3, not %4</source>
        <translation>%L1须为 %2 至 %3 的整数，不能是 %4</translation>
    </message>
    <message>
        <source>number: spell it %1</source>
        <translation>number：请写作 %1</translation>
    </message>
    <message>
        <source>%1 does not fit its standard: %L2</source>
        <translation>%1 与其标准不匹配：%L2</translation>
    </message>
    <message>
        <source>unknown part %1; the parts are %2</source>
        <translation>未知型号 %1；现有型号：%2</translation>
    </message>
    <message>
        <source>unknown standard %1; add its file too</source>
        <translation>未知标准 %1；请一并添加其文件</translation>
    </message>
    <message>
        <source>%1 already names the part %2</source>
        <translation>%1 已是型号 %2 的名称</translation>
    </message>
    <message>
        <source>revision: %1 of %2 is in use with other contents; give this file a new revision</source>
        <translation>revision：%2 的版本 %1 已用于其他内容；请为此文件指定新版本</translation>
    </message>
    <message>
        <source>with %1: %L2</source>
        <translation>用于 %1 时：%L2</translation>
    </message>
    <message>
        <source>expected &apos;and&apos; or &apos;or&apos; at %1</source>
        <translation>%1 处应为 and 或 or</translation>
    </message>
    <message>
        <source>a factor</source>
        <translation>倍数</translation>
    </message>
    <message>
        <source>expected a symbol after &apos;*&apos;</source>
        <translation>* 之后应为符号</translation>
    </message>
    <message>
        <source>expected a number or a symbol at %1</source>
        <translation>%1 处应为数字或符号</translation>
    </message>
    <message>
        <source>a limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>a divisor</source>
        <translation>除数</translation>
    </message>
    <message>
        <source>expected &lt;, &lt;=, =, &gt;= or &gt; after %1</source>
        <translation>%1 之后应为 &lt;、&lt;=、=、&gt;= 或 &gt;</translation>
    </message>
    <message>
        <source>expected a plain symbol, not %1</source>
        <translation>应为单个符号，不能是 %1</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>制造商</translation>
    </message>
    <message>
        <source>Ordering codes</source>
        <translation>订货代码</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>控制器</translation>
    </message>
    <message>
        <source>Specification</source>
        <translation>检验规范</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>外形</translation>
    </message>
    <message>
        <source>Zone A</source>
        <translation>A 区</translation>
    </message>
    <message>
        <source>Dot</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>抽样</translation>
    </message>
    <message>
        <source>Level %1. AQL: %L2</source>
        <translation>检验水平 %1。AQL：%L2</translation>
    </message>
    <message>
        <source>Viewing</source>
        <translation>观察条件</translation>
    </message>
    <message>
        <source>The datasheet prints no inspection standard, so that of related parts is assumed.</source>
        <translation>规格书未给出检验标准，故沿用同类型号的标准。</translation>
    </message>
    <message>
        <source>%L1 (clause %L2): %L3</source>
        <translation>%L1（条款 %L2）：%L3</translation>
    </message>
    <message>
        <source>%L1 does not apply to %2</source>
        <translation>%L1 不适用于 %2</translation>
    </message>
    <message>
        <source>%L1 must be yes or no, not %2</source>
        <translation>%L1 须为 yes 或 no，不能是 %2</translation>
    </message>
    <message>
        <source>zone must be A or B, not %1</source>
        <translation>区域须为 A 或 B，不能是 %1</translation>
    </message>
    <message>
        <source>%L1 holds the wrong kind of value</source>
        <translation>%L1 的值类型不对</translation>
    </message>
    <message>
        <source>%L1 must be 0 or more, not %2</source>
        <translation>%L1 须大于或等于 0，不能是 %2</translation>
    </message>
    <message>
        <source>%L1 must be more than 0, not %2</source>
        <translation>%L1 须大于 0，不能是 %2</translation>
    </message>
    <message>
        <source>%L1 %2 mm cannot be on a module of %3</source>
        <translation>%3 的模组上不可能有 %L1 %2 mm</translation>
    </message>
    <message>
        <source>%1 is off the module</source>
        <translation>%1 在模组之外</translation>
    </message>
    <message>
        <source>%1 is in zone A, but zone says B</source>
        <translation>%1 在 A 区，但区域填的是 B</translation>
    </message>
    <message>
        <source>%1 is in zone B, but zone says A</source>
        <translation>%1 在 B 区，但区域填的是 A</translation>
    </message>
    <message>
        <source>criterion is empty</source>
        <translation>检验项目为空</translation>
    </message>
    <message>
        <source>note is longer than %1 bytes</source>
        <translation>备注超过 %1 字节</translation>
    </message>
    <message>
        <source>%1 is empty, and %2 needs it</source>
        <translation>%1 为空，而 %2 需要此值</translation>
    </message>
    <message>
        <source>unit is empty</source>
        <translation>件号为空</translation>
    </message>
    <message>
        <source>unit %1 is also spelt %2. A lot takes them for one unit if they are one number, but they are otherwise judged apart</source>
        <translation>件号 %1 又写作 %2。若为同一数字，录入批时按同一件处理，否则分别判定</translation>
    </message>
    <message>
        <source>a quoted cell takes in what look like further rows; check for a stray quotation mark</source>
        <translation>带引号的单元格似乎包含了后续各行；请检查有无多余的引号</translation>
    </message>
    <message>
        <source>%L1: this and the rows after it were not checked</source>
        <translation>%L1：此行及以后各行未检查</translation>
    </message>
    <message>
        <source>%L1: unit %2 has more than the limit of %L3</source>
        <translation>%L1：件号 %2 超过 %L3的上限</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>件</translation>
    </message>
    <message>
        <source>gap: no row fits %1. Such a finding fails</source>
        <translation>空档：没有一行适用于 %1。此类缺陷判不合格</translation>
    </message>
    <message>
        <source>overlap: %1 also fits the row on line %2, which comes first and takes it</source>
        <translation>重叠：%1 也符合第 %2 行，该行在前，优先适用</translation>
    </message>
    <message>
        <source>too many bounds to check every combination for gaps and overlaps</source>
        <translation>界限过多，无法逐一检查空档和重叠</translation>
    </message>
    <message>
        <source>no finding can reach this row</source>
        <translation>任何缺陷都不会落到此行</translation>
    </message>
    <message>
        <source>Longest extent</source>
        <translation>长（最长方向）</translation>
    </message>
    <message>
        <source>Across it</source>
        <translation>宽（垂直于 X）</translation>
    </message>
    <message>
        <source>Stands out by</source>
        <translation>凸出量</translation>
    </message>
    <message>
        <source>Along the edge</source>
        <translation>沿边长度</translation>
    </message>
    <message>
        <source>Into the face</source>
        <translation>向内宽度</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Glass thickness</source>
        <translation>玻璃厚度</translation>
    </message>
    <message>
        <source>takes lower-case letters, digits and underscores, and none of %1</source>
        <translation>只能用小写字母、数字和下划线，且不能是 %1</translation>
    </message>
    <message>
        <source>a column that ends in _mm is a length in mm</source>
        <translation>以 _mm 结尾的列是以 mm 计的长度</translation>
    </message>
    <message>
        <source>must be one comparison, such as &quot;count &lt;= 2&quot;</source>
        <translation>须为一个比较式，如 &quot;count &lt;= 2&quot;</translation>
    </message>
    <message>
        <source>must limit count, kinds, distance or sum(column), not %1</source>
        <translation>须限制 count、kinds、distance 或 sum(column)，不能是 %1</translation>
    </message>
    <message>
        <source>a distance takes &gt; or &gt;=, and the others take &lt; or &lt;=</source>
        <translation>距离用 &gt; 或 &gt;=，其余用 &lt; 或 &lt;=</translation>
    </message>
    <message>
        <source>a criterion with sizes needs rows, and one with rows needs a figure or inputs</source>
        <translation>有尺寸的检验项目需要 rows，有 rows 的需要 figure 或 inputs</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>min %1</source>
        <translation>最小 %1</translation>
    </message>
    <message>
        <source>typical %1</source>
        <translation>典型 %1</translation>
    </message>
    <message>
        <source>max %1</source>
        <translation>最大 %1</translation>
    </message>
    <message>
        <source>is more than max</source>
        <translation>大于 max</translation>
    </message>
    <message>
        <source>Datasheet: %L1</source>
        <translation>规格书：%L1</translation>
    </message>
    <message>
        <source>For the record only: it never fails a unit</source>
        <translation>仅作记录：不会据此判不合格</translation>
    </message>
    <message>
        <source>must name at least one criterion</source>
        <translation>须至少指定一个检验项目</translation>
    </message>
    <message>
        <source>must be more than 0, and goes only with a limit on count</source>
        <translation>须大于 0，且只能与 count 的限值同用</translation>
    </message>
    <message>
        <source>repeated id %1</source>
        <translation>id %1 重复</translation>
    </message>
    <message>
        <source>the class %1 is unknown or a total</source>
        <translation>类别 %1 未知或为合计类别</translation>
    </message>
    <message>
        <source>this file needs a newer Lotgate; this one reads format %1</source>
        <translation>此文件需要更新版本的 Lotgate；本版本读取格式 %1</translation>
    </message>
    <message>
        <source>a file holds either one [part] or one [standard]</source>
        <translation>一个文件只能含一个 [part] 或一个 [standard]</translation>
    </message>
    <message>
        <source>the standard %1 needs %2 under [properties]</source>
        <translation>标准 %1 需要 [properties] 下的 %2</translation>
    </message>
    <message>
        <source>no row of %1 is for this part</source>
        <translation>%1 没有适用于此型号的行</translation>
    </message>
    <message>
        <source>the specification of %1 cannot be read: %L2</source>
        <translation>无法读取 %1 的规格：%L2</translation>
    </message>
    <message>
        <source>must be at most %1 mm</source>
        <translation>不得超过 %1 mm</translation>
    </message>
    <message>
        <source>the width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>the height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>the columns</source>
        <translation>列数</translation>
    </message>
    <message>
        <source>the rows</source>
        <translation>行数</translation>
    </message>
    <message>
        <source>is larger than the outline</source>
        <translation>大于外形</translation>
    </message>
    <message>
        <source>is larger than the pitch; are width and height swapped?</source>
        <translation>大于点距；宽和高是否写反？</translation>
    </message>
    <message>
        <source>this many dots of this size do not fit in zone A</source>
        <translation>A 区容纳不下这么多该尺寸的点</translation>
    </message>
    <message>
        <source>above 10 the standard counts defects, and a lot here counts defective units</source>
        <translation>AQL 大于 10 时标准按缺陷数计，而这里的批按不合格品数计</translation>
    </message>
    <message>
        <source>%1 must be a class that stands above this one and is no total</source>
        <translation>%1 须为排在此类别之前的非合计类别</translation>
    </message>
    <message>
        <source>unknown criterion %1</source>
        <translation>未知检验项目 %1</translation>
    </message>
    <message>
        <source>repeated id %1, first used on line %2</source>
        <translation>id %1 重复，首次出现在第 %2 行</translation>
    </message>
    <message>
        <source>%1 names the class %2, which is unknown or a total</source>
        <translation>%1 指定的类别 %2 未知或为合计类别</translation>
    </message>
    <message>
        <source>the input %1 repeats a symbol or a column</source>
        <translation>输入项 %1 的符号或列名重复</translation>
    </message>
    <message>
        <source>unknown symbol %1; the symbols here are %2</source>
        <translation>未知符号 %1；此处可用的符号：%2</translation>
    </message>
    <message>
        <source>%1 takes = yes or = no</source>
        <translation>%1 只能用 = yes 或 = no</translation>
    </message>
    <message>
        <source>%1 takes a number</source>
        <translation>%1 须与数字比较</translation>
    </message>
    <message>
        <source>judge_as: %1 is not a criterion with rows</source>
        <translation>judge_as：%1 不是带 rows 的检验项目</translation>
    </message>
    <message>
        <source>judge_as: %1 needs the input %2</source>
        <translation>judge_as：%1 需要输入项 %2</translation>
    </message>
    <message>
        <source>judge_as: %1 leads back to %2</source>
        <translation>judge_as：%1 又指回 %2</translation>
    </message>
    <message>
        <source>%1 names the unknown criterion %2</source>
        <translation>%1 指定了未知检验项目 %2</translation>
    </message>
    <message>
        <source>%1 has no input %2 to sum</source>
        <translation>%1 没有可求和的输入项 %2</translation>
    </message>
    <message>
        <source>needs at least one [[class]] and one [[criterion]]</source>
        <translation>至少需要一个 [[class]] 和一个 [[criterion]]</translation>
    </message>
    <message>
        <source>%L1 at x %2, y %3 mm</source>
        <translation>%L1（x %2，y %3 mm）</translation>
    </message>
    <message>
        <source>length ± %1 mm, width ± %2 mm</source>
        <translation>长 ± %1 mm，宽 ± %2 mm</translation>
    </message>
    <message>
        <source>Check under the loupe: %L1. Its distance from another finding is too near the limit to call.</source>
        <translation>请用放大镜复核：%L1。它与另一缺陷的距离太接近限值，无法判定。</translation>
    </message>
    <message>
        <source>Check under the loupe: %L1. It could lie on either side of a limit.</source>
        <translation>请用放大镜复核：%L1。可能在限值的任一侧。</translation>
    </message>
    <message>
        <source>a unit takes at most %L1</source>
        <translation>每件最多 %L1</translation>
    </message>
    <message>
        <source>%L1: the width is more than the length; check that they are not swapped</source>
        <translation>%L1：宽度大于长度，请检查是否填反</translation>
    </message>
    <message>
        <source>%1 found: %L2</source>
        <translation>发现 %1 个：%L2</translation>
    </message>
    <message>
        <source>%L1 (clause %L2: %L3)</source>
        <translation>%L1（条款 %L2：%L3）</translation>
    </message>
    <message>
        <source>but fails together with others, under clause %L1</source>
        <translation>但按条款 %L1，与其他缺陷合计判不合格</translation>
    </message>
    <message>
        <source>%L1: spacing was not checked, because positions were not given</source>
        <translation>%L1：未给出位置，故未检查间距</translation>
    </message>
    <message>
        <source>%L1: spacing was confirmed by the inspector, without positions</source>
        <translation>%L1：间距由检验员确认，未给出位置</translation>
    </message>
    <message>
        <source>not allowed</source>
        <translation>不允许</translation>
    </message>
    <message>
        <source>%L1 (with %L2)</source>
        <translation>%L1（当 %L2 时）</translation>
    </message>
    <message>
        <source>it fits no row of the table</source>
        <translation>不符合表中任何一行</translation>
    </message>
    <message>
        <source>%L1 and %L2</source>
        <translation>%L1、%L2</translation>
    </message>
    <message>
        <source>judged as %L1</source>
        <translation>按%L1判定</translation>
    </message>
    <message>
        <source>present</source>
        <translation>存在</translation>
    </message>
    <message>
        <source>in zone B</source>
        <translation>位于 B 区</translation>
    </message>
    <message>
        <source>hinders assembly</source>
        <translation>妨碍装配</translation>
    </message>
    <message>
        <source>in zone B, allowed only if it does not hinder assembly</source>
        <translation>在 B 区，仅当不妨碍装配时允许</translation>
    </message>
    <message>
        <source>zone B: disregarded</source>
        <translation>B 区：忽略不计</translation>
    </message>
    <message>
        <source>%L1 in all</source>
        <translation>合计 %L1</translation>
    </message>
    <message>
        <source>too close, by the inspector&apos;s word</source>
        <translation>检验员判定间距过近</translation>
    </message>
    <message>
        <source>centres %1 mm apart</source>
        <translation>中心距 %1 mm</translation>
    </message>
    <message>
        <source>%1 in one circle</source>
        <translation>同一圆内 %1 个</translation>
    </message>
    <message>
        <source>%1 counted</source>
        <translation>计入 %1 个</translation>
    </message>
    <message>
        <source>%L1 (clause %L2): %L3; limit: %L4</source>
        <translation>%L1（条款 %L2）：%L3；限值：%L4</translation>
    </message>
    <message>
        <source>less than %1</source>
        <translation>小于 %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>不超过 %1</translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>等于 %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>不小于 %1</translation>
    </message>
    <message>
        <source>more than %1</source>
        <translation>大于 %1</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>%1 mm (%L2)</source>
        <translation>%1 mm（%L2）</translation>
    </message>
    <message>
        <source>any other</source>
        <translation>其他情况</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任何情况</translation>
    </message>
    <message>
        <source>or %L1</source>
        <translation>或 %L1</translation>
    </message>
    <message>
        <source>disregarded</source>
        <translation>忽略不计</translation>
    </message>
    <message>
        <source>allowed</source>
        <translation>允许</translation>
    </message>
    <message>
        <source>%L1 kinds on a unit</source>
        <translation>每件 %L1 种</translation>
    </message>
    <message>
        <source>centres %L1 apart</source>
        <translation>中心距%L1</translation>
    </message>
    <message>
        <source>%L1 in any circle of %2 mm</source>
        <translation>任一直径 %2 mm 的圆内%L1</translation>
    </message>
    <message>
        <source>%L1 on a unit</source>
        <translation>每件 %L1</translation>
    </message>
    <message>
        <source>marked with no value</source>
        <translation>已标记但无数值</translation>
    </message>
    <message>
        <source>Shares its allowances with: %L1</source>
        <translation>允许数与此项共用：%L1</translation>
    </message>
    <message>
        <source>Zone B: disregarded</source>
        <translation>B 区：忽略不计</translation>
    </message>
    <message>
        <source>Zone B: disregarded unless it hinders assembly</source>
        <translation>B 区：不妨碍装配则忽略不计</translation>
    </message>
    <message>
        <source>Tested on %L1 of a lot</source>
        <translation>每批检验 %L1</translation>
    </message>
    <message>
        <source>it has %1</source>
        <translation>现有：%1</translation>
    </message>
    <message>
        <source>%1 has no criterion %2</source>
        <translation>%1 没有检验项目 %2</translation>
    </message>
    <message>
        <source>%1 has no class %2</source>
        <translation>%1 没有类别 %2</translation>
    </message>
    <message>
        <source>%1 revision %2, standard %3 revision %4</source>
        <translation>%1 版本 %2，标准 %3 版本 %4</translation>
    </message>
    <message>
        <source>%L1 (assumed: the datasheet prints none)</source>
        <translation>%L1（沿用：规格书未给出）</translation>
    </message>
    <message>
        <source>the language must be en or zh_CN, not %1</source>
        <translation>语言须为 en 或 zh_CN，不能是 %1</translation>
    </message>
    <message>
        <source>the request&apos;s number</source>
        <translation>纠正措施要求的编号</translation>
    </message>
    <message>
        <source>open</source>
        <translation>未关闭</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>已关闭</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>已关闭</translation>
    </message>
    <message>
        <source>Closed %L1 late</source>
        <translation>逾期 %L1关闭</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>未关闭</translation>
    </message>
    <message>
        <source>Overdue by %L1</source>
        <translation>已逾期 %L1</translation>
    </message>
    <message>
        <source>lot %1 has no verdict, so it takes no disposition</source>
        <translation>批 %1 尚无判定，不能处置</translation>
    </message>
    <message>
        <source>the quantity to %L1 must be from 1 to %2, not %3</source>
        <translation>%L1数量须为 1 至 %2，不能是 %3</translation>
    </message>
    <message>
        <source>the quantities add up to %1, and the lot has %L2</source>
        <translation>各数量合计 %1，而该批有 %L2</translation>
    </message>
    <message>
        <source>using rejected or nonconforming units is a concession, and needs a reason</source>
        <translation>使用不接收批或不合格品属让步接收，须填写原因</translation>
    </message>
    <message>
        <source>changing a disposition needs a reason</source>
        <translation>更改处置须填写原因</translation>
    </message>
    <message>
        <source>use as is</source>
        <translation>让步接收</translation>
    </message>
    <message>
        <source>as measured</source>
        <translation>按测量值</translation>
    </message>
    <message>
        <source>confirmed by the inspector</source>
        <translation>检验员已确认</translation>
    </message>
    <message>
        <source>resized by the inspector</source>
        <translation>检验员已修改尺寸</translation>
    </message>
    <message>
        <source>dismissed by the inspector</source>
        <translation>检验员已排除</translation>
    </message>
    <message>
        <source>added by the inspector</source>
        <translation>检验员添加</translation>
    </message>
    <message>
        <source>too small to count</source>
        <translation>过小，不计</translation>
    </message>
    <message>
        <source>line, L %1 ± %2 mm, W %3 ± %4 mm</source>
        <translation>线缺陷，L %1 ± %2 mm，W %3 ± %4 mm</translation>
    </message>
    <message>
        <source>unit %1 is with %2 at %3</source>
        <translation>第 %1 件正由 %2 在 %3 检验</translation>
    </message>
    <message>
        <source>position %1</source>
        <translation>批内序号 %1</translation>
    </message>
    <message>
        <source>carton %1, place %2</source>
        <translation>第 %1 箱第 %2 位</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>待检</translation>
    </message>
    <message>
        <source>in-progress</source>
        <translation>检验中</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>接收</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>不接收</translation>
    </message>
    <message>
        <source>void</source>
        <translation>作废</translation>
    </message>
    <message>
        <source>release</source>
        <translation>放行</translation>
    </message>
    <message>
        <source>return</source>
        <translation>退货</translation>
    </message>
    <message>
        <source>sort</source>
        <translation>挑选</translation>
    </message>
    <message>
        <source>rework</source>
        <translation>返工</translation>
    </message>
    <message>
        <source>use-as-is</source>
        <translation>让步接收</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>%L1 from %2 to %3</source>
        <translation>从 %2 到 %3 的 %L1</translation>
    </message>
    <message>
        <source>lot %1</source>
        <translation>批 %1</translation>
    </message>
    <message>
        <source>lots %1</source>
        <translation>批 %1</translation>
    </message>
    <message>
        <source>Rejected: %L1.</source>
        <translation>不接收：%L1。</translation>
    </message>
    <message>
        <source>A second rejection in the next lot tightens inspection.</source>
        <translation>下一批若再不接收即转加严检验。</translation>
    </message>
    <message>
        <source>A second rejection in the next %1 lots tightens inspection.</source>
        <translation>今后 %1 批内再有一批不接收即转加严检验。</translation>
    </message>
    <message>
        <source>%L1 accepted in a row, with %L2. Reduced inspection needs 10 or more, and enough units for Table VIII.</source>
        <translation>已连续接收 %L1，样本共 %L2。放宽检验需要至少 10 批，且样本总数满足表 VIII。</translation>
    </message>
    <message>
        <source>%L1 accepted in a row, with %L2 in %L3; Table VIII allows %4.</source>
        <translation>已连续接收 %L1，%L3中有 %L2；表 VIII 允许 %4 件。</translation>
    </message>
    <message>
        <source>An engineer may approve reduced inspection.</source>
        <translation>工程师可批准放宽检验。</translation>
    </message>
    <message>
        <source>No lot starts until corrective action is recorded.</source>
        <translation>记录纠正措施之前，任何批都不能开始检验。</translation>
    </message>
    <message>
        <source>One rejection, or a count between Ac and Re, restores normal inspection.</source>
        <translation>一批不接收，或不合格品数介于 Ac 与 Re 之间，即恢复正常检验。</translation>
    </message>
    <message>
        <source>%1 of the 5 acceptances in a row that restore normal inspection; %2 of the 5 rejections that discontinue it</source>
        <translation>连续接收 5 批恢复正常检验，现为 %1 批；累计 5 批不接收暂停检验，现为 %2 批</translation>
    </message>
    <message>
        <source>Tightened: %L1 were rejected within five consecutive lots.</source>
        <translation>转加严检验：连续五批内，%L1 不接收。</translation>
    </message>
    <message>
        <source>Back on normal: %L1 were accepted in a row.</source>
        <translation>恢复正常检验：%L1 连续接收。</translation>
    </message>
    <message>
        <source>Discontinued: %L1 were rejected while on tightened.</source>
        <translation>暂停检验：加严检验期间，%L1 不接收。</translation>
    </message>
    <message>
        <source>Resumed on tightened after corrective action.</source>
        <translation>采取纠正措施后，从加严检验恢复。</translation>
    </message>
    <message>
        <source>Reduced by an engineer: %L1 were accepted within the limit of Table VIII.</source>
        <translation>工程师批准放宽检验：%L1 均接收，且未超过表 VIII 的界限数。</translation>
    </message>
    <message>
        <source>Back on normal: %L1 was rejected on reduced.</source>
        <translation>恢复正常检验：放宽检验时，%L1 不接收。</translation>
    </message>
    <message>
        <source>Back on normal: %L1 was accepted with a count between Ac and Re.</source>
        <translation>恢复正常检验：%L1 虽接收，但不合格品数介于 Ac 与 Re 之间。</translation>
    </message>
    <message>
        <source>Back on normal by a recorded decision.</source>
        <translation>已根据记录在案的决定恢复正常检验。</translation>
    </message>
    <message>
        <source>Inspection starts on normal, and no switch has occurred.</source>
        <translation>从正常检验开始，尚未发生转移。</translation>
    </message>
    <message>
        <source>Tightened inspection was asked for when the lot was resubmitted.</source>
        <translation>该批再提交时要求加严检验。</translation>
    </message>
    <message>
        <source>A resubmitted lot is not inspected on reduced.</source>
        <translation>再提交批不采用放宽检验。</translation>
    </message>
    <message>
        <source>reduce</source>
        <translation>放宽</translation>
    </message>
    <message>
        <source>restore-normal</source>
        <translation>恢复正常</translation>
    </message>
    <message>
        <source>corrective-action</source>
        <translation>纠正措施</translation>
    </message>
    <message>
        <source>lot %1 is void, so it takes no label</source>
        <translation>批 %1 已作废，不能打印标签</translation>
    </message>
    <message>
        <source>hold</source>
        <translation>待定</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>未完成</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>接收</translation>
    </message>
    <message>
        <source>Accepted, between Ac and Re</source>
        <translation>接收，介于 Ac 与 Re 之间</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>不接收</translation>
    </message>
    <message>
        <source>Disregarded</source>
        <translation>不计</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>允许</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Tightened</source>
        <translation>加严</translation>
    </message>
    <message>
        <source>Reduced</source>
        <translation>放宽</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>待检</translation>
    </message>
    <message>
        <source>In progress</source>
        <translation>检验中</translation>
    </message>
    <message>
        <source>Void</source>
        <translation>作废</translation>
    </message>
    <message>
        <source>Inspection has not started.</source>
        <translation>尚未开始检验。</translation>
    </message>
    <message>
        <source>%1 of %L2 inspected.</source>
        <translation>已检验 %1 件，共 %L2。</translation>
    </message>
    <message>
        <source>Every class is complete and below its rejection number.</source>
        <translation>各类别均已检完，且都未达到拒收数。</translation>
    </message>
    <message>
        <source>%L1: %L2 in %L3, Re %4.</source>
        <translation>%L1：%L3中有 %L2，Re %4。</translation>
    </message>
    <message>
        <source>Not counted as %L1, whose sample ended at unit %2.</source>
        <translation>不计入%L1，该类别的样本到第 %2 件为止。</translation>
    </message>
    <message>
        <source>Counts as %L1.</source>
        <translation>计入%L1。</translation>
    </message>
    <message>
        <source>zone %1</source>
        <translation>区域 %1</translation>
    </message>
    <message>
        <source>clean</source>
        <translation>无缺陷</translation>
    </message>
    <message>
        <source>conforming [%L1]</source>
        <translation>合格［%L1］</translation>
    </message>
    <message>
        <source>nonconforming [%L1]</source>
        <translation>不合格［%L1］</translation>
    </message>
    <message>
        <source>all-on</source>
        <translation>全亮</translation>
    </message>
    <message>
        <source>all-off</source>
        <translation>全灭</translation>
    </message>
    <message>
        <source>checker</source>
        <translation>棋盘格</translation>
    </message>
    <message>
        <source>checker-inverse</source>
        <translation>反棋盘格</translation>
    </message>
    <message>
        <source>rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>border</source>
        <translation>边框</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>white</source>
        <translation>白</translation>
    </message>
    <message>
        <source>black</source>
        <translation>黑</translation>
    </message>
    <message>
        <source>red</source>
        <translation>红</translation>
    </message>
    <message>
        <source>green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>grey</source>
        <translation>灰</translation>
    </message>
    <message>
        <source>ramp</source>
        <translation>灰阶</translation>
    </message>
    <message>
        <source>this part has no pattern %1; it has %2</source>
        <translation>此型号没有测试画面 %1；现有：%2</translation>
    </message>
    <message>
        <source>a dot-matrix panel has no pattern %1</source>
        <translation>点阵屏没有测试画面 %1</translation>
    </message>
    <message>
        <source>a TFT has no pattern %1</source>
        <translation>TFT 没有测试画面 %1</translation>
    </message>
    <message>
        <source>engineer</source>
        <translation>工程师</translation>
    </message>
    <message>
        <source>inspector</source>
        <translation>检验员</translation>
    </message>
    <message>
        <source>a stored date</source>
        <translation>已存储的日期</translation>
    </message>
    <message>
        <source>a head is a number, a hyphen and 16 to 64 hexadecimal digits, as at the foot of a report, not %1</source>
        <translation>链头由数字、连字符和 16 至 64 位十六进制数组成，见报告页脚，不能是 %1</translation>
    </message>
    <message>
        <source>It goes with &quot;%L1&quot;, of %2 by %3</source>
        <translation>它属于 %3 于 %2 记录的“%L1”</translation>
    </message>
    <message>
        <source>%L1 was %L2 from outside</source>
        <translation>%L1 被从外部%L2</translation>
    </message>
    <message>
        <source>%L1 %2 was %L3 from outside</source>
        <translation>%L1 %2 被从外部%L3</translation>
    </message>
    <message>
        <source>supplier</source>
        <translation>供应商</translation>
    </message>
    <message>
        <source>lot</source>
        <translation>批</translation>
    </message>
    <message>
        <source>history entry</source>
        <translation>历史记录</translation>
    </message>
    <message>
        <source>image</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>specification file</source>
        <translation>规格文件</translation>
    </message>
    <message>
        <source>frozen specification</source>
        <translation>已冻结的规格</translation>
    </message>
    <message>
        <source>the start of inspection of lot</source>
        <translation>开始检验记录，批</translation>
    </message>
    <message>
        <source>the sampling plan of class</source>
        <translation>抽样方案，类别</translation>
    </message>
    <message>
        <source>the draw of unit</source>
        <translation>抽样位置，件号</translation>
    </message>
    <message>
        <source>the entry of unit</source>
        <translation>检验记录，件号</translation>
    </message>
    <message>
        <source>finding</source>
        <translation>缺陷</translation>
    </message>
    <message>
        <source>a finding&apos;s</source>
        <translation>缺陷的数值</translation>
    </message>
    <message>
        <source>broken limit</source>
        <translation>超限项</translation>
    </message>
    <message>
        <source>verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>the verdict&apos;s result for class</source>
        <translation>判定结果，类别</translation>
    </message>
    <message>
        <source>the tally of verdict</source>
        <translation>判定的计数</translation>
    </message>
    <message>
        <source>the verdict&apos;s tally of unit</source>
        <translation>判定的计数，件号</translation>
    </message>
    <message>
        <source>disposition</source>
        <translation>处置</translation>
    </message>
    <message>
        <source>the disposition&apos;s quantity to</source>
        <translation>处置数量</translation>
    </message>
    <message>
        <source>switching approval</source>
        <translation>转移批准</translation>
    </message>
    <message>
        <source>the switching memo of class</source>
        <translation>转移状态备忘，类别</translation>
    </message>
    <message>
        <source>fixture run</source>
        <translation>治具运行记录</translation>
    </message>
    <message>
        <source>electrical check</source>
        <translation>电气检查</translation>
    </message>
    <message>
        <source>camera frame</source>
        <translation>相机图像</translation>
    </message>
    <message>
        <source>camera remark</source>
        <translation>相机备注</translation>
    </message>
    <message>
        <source>camera mark</source>
        <translation>相机标记</translation>
    </message>
    <message>
        <source>setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>bench run</source>
        <translation>检测台运行记录</translation>
    </message>
    <message>
        <source>approval sample</source>
        <translation>承认样品</translation>
    </message>
    <message>
        <source>gauge study</source>
        <translation>量具重复性与再现性研究</translation>
    </message>
    <message>
        <source>gauge reading</source>
        <translation>量具读数</translation>
    </message>
    <message>
        <source>corrective action request</source>
        <translation>纠正措施要求</translation>
    </message>
    <message>
        <source>corrective action entry</source>
        <translation>纠正措施记录</translation>
    </message>
    <message>
        <source>receipt line</source>
        <translation>收货行</translation>
    </message>
    <message>
        <source>item code</source>
        <translation>物料编码</translation>
    </message>
    <message>
        <source>account</source>
        <translation>账户</translation>
    </message>
    <message>
        <source>account entry</source>
        <translation>账户记录</translation>
    </message>
    <message>
        <source>count of wrong tries</source>
        <translation>密码错误次数</translation>
    </message>
    <message>
        <source>The audit trail begins. The %1 rows from before it were taken in as they stood</source>
        <translation>审计追踪开始。此前的 %1 行按原样纳入</translation>
    </message>
    <message>
        <source>the table %1 was removed</source>
        <translation>表 %1 已被删除</translation>
    </message>
    <message>
        <source>the table %1 is damaged: %2</source>
        <translation>表 %1 已损坏：%2</translation>
    </message>
    <message>
        <source>entry %1 of the audit trail</source>
        <translation>审计追踪第 %1 条</translation>
    </message>
    <message>
        <source>what came before %L1 was removed, back to entry %2</source>
        <translation>%L1之前的记录已被删除，直至第 %2 条</translation>
    </message>
    <message>
        <source>%L1 was edited, or no longer follows from the one before</source>
        <translation>%L1被修改，或与前一条不再衔接</translation>
    </message>
    <message>
        <source>the audit trail was removed</source>
        <translation>审计追踪已被删除</translation>
    </message>
    <message>
        <source>the audit trail does not pass through %1. It was cut short or written anew, an older backup was restored, or that head is another database&apos;s</source>
        <translation>审计追踪不经过 %1。它可能被截断或重写，或恢复过较早的备份，或该链头属于另一个数据库</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>修改</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>added</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>损坏</translation>
    </message>
    <message>
        <source>The first: %L1</source>
        <translation>第一个：%L1</translation>
    </message>
    <message>
        <source>%1 is the database itself</source>
        <translation>%1 就是数据库本身</translation>
    </message>
    <message>
        <source>%1 is a folder: give the backup&apos;s file name</source>
        <translation>%1 是文件夹：请给出备份的文件名</translation>
    </message>
    <message>
        <source>%1 is no earlier backup of these records, and was left untouched</source>
        <translation>%1 不是这些记录的早期备份，未作改动</translation>
    </message>
    <message>
        <source>the copy is damaged: %1</source>
        <translation>副本已损坏：%1</translation>
    </message>
    <message>
        <source>%1 needs an upgrade, and was left untouched because no backup could be taken first: %L2</source>
        <translation>%1 需要升级，但因无法先行备份而未作改动：%L2</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>无法写入 %1：%2</translation>
    </message>
    <message>
        <source>the columns of the table %1 were changed from outside</source>
        <translation>表 %1 的列被从外部更改</translation>
    </message>
    <message>
        <source>cannot write in %1: %2</source>
        <translation>无法写入 %1：%2</translation>
    </message>
    <message>
        <source>there is no backup %1</source>
        <translation>备份 %1 不存在</translation>
    </message>
    <message>
        <source>%1 is in use, or was left in the middle of a change. Open it once, and close it</source>
        <translation>%1 正在使用，或上次更改中途中断。请打开一次再关闭</translation>
    </message>
    <message>
        <source>cannot copy %1 into %2: %3</source>
        <translation>无法将 %1 复制到 %2：%3</translation>
    </message>
    <message>
        <source>the backup %1 is damaged. Choose another</source>
        <translation>备份 %1 已损坏。请另选一个</translation>
    </message>
    <message>
        <source>cannot keep the present records as %1: %2</source>
        <translation>无法将现有记录保留为 %1：%2</translation>
    </message>
    <message>
        <source>another station saved something meanwhile, so nothing was restored. Close the others first</source>
        <translation>其间另一工位保存了数据，故未恢复。请先关闭其他工位</translation>
    </message>
    <message>
        <source>nothing was restored, because %1 has %L2</source>
        <translation>未恢复，因为 %1 有 %L2</translation>
    </message>
    <message>
        <source>Restored from %1, in place of records whose head was %2</source>
        <translation>已从 %1 恢复，被替换记录的链头为 %2</translation>
    </message>
    <message>
        <source>Restored from %1</source>
        <translation>已从 %1 恢复</translation>
    </message>
    <message>
        <source>What was replaced is in %1</source>
        <translation>被替换的记录保存在 %1</translation>
    </message>
    <message>
        <source>records are moved to a server, given as postgresql://USER@HOST/DATABASE. A backup makes a file</source>
        <translation>记录只能迁移到服务器，格式为 postgresql://USER@HOST/DATABASE。要生成文件请用备份</translation>
    </message>
    <message>
        <source>nothing was moved, because %1 has %L2</source>
        <translation>未迁移，因为 %1 有 %L2</translation>
    </message>
    <message>
        <source>%1 holds records already, and was left untouched</source>
        <translation>%1 已有记录，未作改动</translation>
    </message>
    <message>
        <source>something was saved in %1 meanwhile, so nothing was moved. Close the programs that use it first</source>
        <translation>其间 %1 保存了数据，故未迁移。请先关闭使用它的程序</translation>
    </message>
    <message>
        <source>the copy in %1 has %L2. Go on using %3</source>
        <translation>%1 中的副本有 %L2。请继续使用 %3</translation>
    </message>
    <message>
        <source>a calibration&apos;s due date</source>
        <translation>校准到期日</translation>
    </message>
    <message>
        <source>the database&apos;s file name is empty</source>
        <translation>数据库文件名为空</translation>
    </message>
    <message>
        <source>there are no records at %1</source>
        <translation>%1 没有记录</translation>
    </message>
    <message>
        <source>the connection to %1 was lost in the moment of saving, so it is not known whether this was saved</source>
        <translation>保存时与 %1 的连接中断，无法确定是否已保存</translation>
    </message>
    <message>
        <source>the connection is back, and what was being saved when it was lost is on record. Nothing more was done</source>
        <translation>连接已恢复，中断时正在保存的内容已记录。未执行其他操作</translation>
    </message>
    <message>
        <source>PostgreSQL cannot store text with a NUL character in it</source>
        <translation>PostgreSQL 不能存储含 NUL 字符的文本</translation>
    </message>
    <message>
        <source>the server refused the sign-in to %1, so check the user and the password: %2</source>
        <translation>服务器拒绝登录 %1，请核对用户名和密码：%2</translation>
    </message>
    <message>
        <source>the server has no database for %1, so have it made there with createdb: %2</source>
        <translation>服务器上没有 %1 对应的数据库，请先在服务器上用 createdb 创建：%2</translation>
    </message>
    <message>
        <source>cannot reach the database %1: %2</source>
        <translation>无法连接数据库 %1：%2</translation>
    </message>
    <message>
        <source>%1 is not a Lotgate database, and was left untouched</source>
        <translation>%1 不是 Lotgate 数据库，未作改动</translation>
    </message>
    <message>
        <source>the database %1 is damaged (%2). Restore a backup</source>
        <translation>数据库 %1 已损坏（%2）。请恢复备份</translation>
    </message>
    <message>
        <source>the database %1 is kept busy by another program</source>
        <translation>数据库 %1 被另一程序占用</translation>
    </message>
    <message>
        <source>the disk of the database %1 is full</source>
        <translation>数据库 %1 所在磁盘已满</translation>
    </message>
    <message>
        <source>the disk of the database %1 failed, or is full</source>
        <translation>数据库 %1 所在磁盘故障或已满</translation>
    </message>
    <message>
        <source>the database %1 cannot be written: it or its folder is read-only, or the disk is full</source>
        <translation>无法写入数据库 %1：文件或其文件夹为只读，或磁盘已满</translation>
    </message>
    <message>
        <source>the database %1: %2</source>
        <translation>数据库 %1：%2</translation>
    </message>
    <message>
        <source>the connection to %1 is lost: %2</source>
        <translation>与 %1 的连接已中断：%2</translation>
    </message>
    <message>
        <source>the database %1 is kept busy by another station</source>
        <translation>数据库 %1 被另一工位占用</translation>
    </message>
    <message>
        <source>cannot open the database %1: check that its folder exists and can be written</source>
        <translation>无法打开数据库 %1：请检查其文件夹是否存在且可写</translation>
    </message>
    <message>
        <source>Qt&apos;s driver for PostgreSQL is missing: install libqt6sql6-psql</source>
        <translation>缺少 Qt 的 PostgreSQL 驱动：请安装 libqt6sql6-psql</translation>
    </message>
    <message>
        <source>the server has closed it</source>
        <translation>服务器已关闭连接</translation>
    </message>
    <message>
        <source>a statement was given the wrong number of values: %1</source>
        <translation>语句的参数个数不对：%1</translation>
    </message>
    <message>
        <source>a server is given as postgresql://USER@HOST:PORT/DATABASE</source>
        <translation>服务器的格式为 postgresql://USER@HOST:PORT/DATABASE</translation>
    </message>
    <message>
        <source>with any options as ?NAME=VALUE&amp;NAME=VALUE</source>
        <translation>选项写作 ?NAME=VALUE&amp;NAME=VALUE</translation>
    </message>
    <message>
        <source>%1 is on a network share (%2), where SQLite can lose records. Use a local disk, or PostgreSQL</source>
        <translation>%1 位于网络共享（%2），SQLite 在此可能丢失记录。请使用本地磁盘或 PostgreSQL</translation>
    </message>
    <message>
        <source>the picture %1 is missing from the database, or damaged</source>
        <translation>图片 %1 不在数据库中，或已损坏</translation>
    </message>
    <message>
        <source>there is no lot %1 in %2</source>
        <translation>%2 中没有批 %1</translation>
    </message>
    <message>
        <source>the search</source>
        <translation>搜索内容</translation>
    </message>
    <message>
        <source>%1 comes from a newer Lotgate (schema %2; this one reads up to %3), and was left untouched</source>
        <translation>%1 来自更新版本的 Lotgate（结构版本 %2；本版本最高读取 %3），未作改动</translation>
    </message>
    <message>
        <source>the database %1 has lost the number of its schema. Restore a backup</source>
        <translation>数据库 %1 丢失了结构版本号。请恢复备份</translation>
    </message>
    <message>
        <source>%1 is encoded as %2, and Lotgate needs UTF8</source>
        <translation>%1 的编码为 %2，而 Lotgate 需要 UTF8</translation>
    </message>
    <message>
        <source>the database holds the unknown word &quot;%1&quot;</source>
        <translation>数据库中有未知的词“%1”</translation>
    </message>
    <message>
        <source>the table switching_memos is damaged; its rows are no records, and may be deleted</source>
        <translation>表 switching_memos 已损坏；其中的行不属于记录，可以删除</translation>
    </message>
    <message>
        <source>problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>the problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>cause</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>the cause</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>action</source>
        <translation>措施</translation>
    </message>
    <message>
        <source>the action</source>
        <translation>措施</translation>
    </message>
    <message>
        <source>verification</source>
        <translation>验证</translation>
    </message>
    <message>
        <source>the verification</source>
        <translation>验证</translation>
    </message>
    <message>
        <source>%L1 may have at most %L2</source>
        <translation>%L1最多 %L2</translation>
    </message>
    <message>
        <source>the owner</source>
        <translation>负责人</translation>
    </message>
    <message>
        <source>the problem is empty</source>
        <translation>问题为空</translation>
    </message>
    <message>
        <source>the due date</source>
        <translation>期限</translation>
    </message>
    <message>
        <source>the due date, %1, has passed already</source>
        <translation>期限 %1 已过</translation>
    </message>
    <message>
        <source>owner from &quot;%1&quot; to &quot;%2&quot;</source>
        <translation>负责人由“%1”改为“%2”</translation>
    </message>
    <message>
        <source>due date from %1 to %2</source>
        <translation>期限由 %1 改为 %2</translation>
    </message>
    <message>
        <source>%L1 entered as &quot;%2&quot;</source>
        <translation>%L1填写为“%2”</translation>
    </message>
    <message>
        <source>%L1 from &quot;%2&quot; to &quot;%3&quot;</source>
        <translation>%L1由“%2”改为“%3”</translation>
    </message>
    <message>
        <source>moving the due date</source>
        <translation>更改期限</translation>
    </message>
    <message>
        <source>the change</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>%1 is %L2, so it cannot change</source>
        <translation>%1 %L2，不能更改</translation>
    </message>
    <message>
        <source>%L1 (clause %L2)</source>
        <translation>%L1（条款 %L2）</translation>
    </message>
    <message>
        <source>%L1 on %L2</source>
        <translation>%L1：%L2</translation>
    </message>
    <message>
        <source>have a corrective action request</source>
        <translation>提出纠正措施要求</translation>
    </message>
    <message>
        <source>lot %1 has the open request %2 already</source>
        <translation>批 %1 已有未关闭的纠正措施要求 %2</translation>
    </message>
    <message>
        <source>%1 raised, for %2, due %3</source>
        <translation>已提出 %1，负责人 %2，期限 %3</translation>
    </message>
    <message>
        <source>nothing in %1 would change</source>
        <translation>%1 没有任何变化</translation>
    </message>
    <message>
        <source>%1 updated: %L2</source>
        <translation>%1 已更新：%L2</translation>
    </message>
    <message>
        <source>%1 cannot be closed without its %L2</source>
        <translation>未填写%L2，不能关闭 %1</translation>
    </message>
    <message>
        <source>inspection of %1 from %2 is not discontinued, so there is nothing to resume</source>
        <translation>%2 的 %1 并未暂停检验，无需恢复</translation>
    </message>
    <message>
        <source>%1 was verified and closed</source>
        <translation>%1 已验证并关闭</translation>
    </message>
    <message>
        <source>inspection resumes on tightened</source>
        <translation>从加严检验恢复</translation>
    </message>
    <message>
        <source>%1 closed</source>
        <translation>%1 已关闭</translation>
    </message>
    <message>
        <source>%1 closed: %L2</source>
        <translation>%1 已关闭：%L2</translation>
    </message>
    <message>
        <source>%1 cancelled</source>
        <translation>%1 已取消</translation>
    </message>
    <message>
        <source>cancelling</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>there is no request %1 in %2</source>
        <translation>%2 中没有纠正措施要求 %1</translation>
    </message>
    <message>
        <source>there is no supplier %1 in %2</source>
        <translation>%2 中没有供应商 %1</translation>
    </message>
    <message>
        <source>be closed</source>
        <translation>结批</translation>
    </message>
    <message>
        <source>lot %1 cannot be accepted with %L2 left to inspect, and no class has reached its rejection number</source>
        <translation>批 %1 还有 %L2未检验，不能接收，且没有任何类别达到拒收数</translation>
    </message>
    <message>
        <source>Closed as %L1</source>
        <translation>已结批，判定为%L1</translation>
    </message>
    <message>
        <source>the quantity to %L1</source>
        <translation>%L1数量</translation>
    </message>
    <message>
        <source>the disposition</source>
        <translation>处置</translation>
    </message>
    <message>
        <source>release a rejected lot, or nonconforming units</source>
        <translation>放行不接收批或不合格品</translation>
    </message>
    <message>
        <source>Disposition: %L1 (was %L2)</source>
        <translation>处置：%L1（原为%L2）</translation>
    </message>
    <message>
        <source>Disposition: %L1</source>
        <translation>处置：%L1</translation>
    </message>
    <message>
        <source>be inspected</source>
        <translation>检验</translation>
    </message>
    <message>
        <source>inspection of %1 from %2 is discontinued until an engineer records corrective action. %L3: %L4</source>
        <translation>%2 的 %1 已暂停检验，须待工程师记录纠正措施。%L3：%L4</translation>
    </message>
    <message>
        <source>Started, with a sample of %L1</source>
        <translation>开始检验，样本量 %L1</translation>
    </message>
    <message>
        <source>unit %1 needs review. %L2</source>
        <translation>第 %1 件需要复核。%L2</translation>
    </message>
    <message>
        <source>Unit %1: %L2</source>
        <translation>第 %1 件：%L2</translation>
    </message>
    <message>
        <source>be amended</source>
        <translation>更正</translation>
    </message>
    <message>
        <source>amend a closed lot</source>
        <translation>更正已结批的批</translation>
    </message>
    <message>
        <source>unit %1 of lot %2 is not recorded</source>
        <translation>批 %2 的第 %1 件尚未记录</translation>
    </message>
    <message>
        <source>this would change the verdict of a lot that was resubmitted: void %1 first</source>
        <translation>这会改变已再提交的批的判定：请先作废 %1</translation>
    </message>
    <message>
        <source>Was %L1; judged again as %L2</source>
        <translation>原为%L1；重新判定为%L2</translation>
    </message>
    <message>
        <source>Was %L1; reopened with units left</source>
        <translation>原为%L1；尚有未检件，已重新开启</translation>
    </message>
    <message>
        <source>Disposition withdrawn</source>
        <translation>处置已撤回</translation>
    </message>
    <message>
        <source>the amendment</source>
        <translation>更正</translation>
    </message>
    <message>
        <source>unit %1 is already recorded that way</source>
        <translation>第 %1 件的记录已是如此</translation>
    </message>
    <message>
        <source>Unit %1 amended from %L2 to %L3</source>
        <translation>第 %1 件由%L2更正为%L3</translation>
    </message>
    <message>
        <source>take another unit</source>
        <translation>再取一件</translation>
    </message>
    <message>
        <source>the units inspected must be from 1 to the sample size, %1, not %2</source>
        <translation>已检件数须为 1 至样本量 %1，不能是 %2</translation>
    </message>
    <message>
        <source>nothing was recorded, because %L1. If they have left, take it over</source>
        <translation>未记录任何内容，因为%L1。若此人已离开，请接手该件</translation>
    </message>
    <message>
        <source>unit %1 is already recorded as %L2: amend it, with a reason</source>
        <translation>第 %1 件已记录为%L2：请更正并填写原因</translation>
    </message>
    <message>
        <source>have a unit undone</source>
        <translation>撤销某件</translation>
    </message>
    <message>
        <source>only the last unit recorded can be undone, and lot %1 has %L2</source>
        <translation>只能撤销最后记录的一件，而批 %1 已有 %L2</translation>
    </message>
    <message>
        <source>unit %1 was recorded by %2, who is still inspecting this lot: amend it, with a reason</source>
        <translation>第 %1 件由 %2 记录，此人仍在检验该批：请更正并填写原因</translation>
    </message>
    <message>
        <source>Unit %1 undone; it was %L2</source>
        <translation>已撤销第 %1 件；原为%L2</translation>
    </message>
    <message>
        <source>the badge</source>
        <translation>工牌号</translation>
    </message>
    <message>
        <source>%1 is the name or badge of %2 already</source>
        <translation>%1 已是 %2 的姓名或工牌号</translation>
    </message>
    <message>
        <source>role from %L1 to %L2</source>
        <translation>角色由%L1改为%L2</translation>
    </message>
    <message>
        <source>badge from &quot;%1&quot; to &quot;%2&quot;</source>
        <translation>工牌号由“%1”改为“%2”</translation>
    </message>
    <message>
        <source>from disabled to active</source>
        <translation>由停用改为启用</translation>
    </message>
    <message>
        <source>from active to disabled</source>
        <translation>由启用改为停用</translation>
    </message>
    <message>
        <source>a new secret</source>
        <translation>新密码</translation>
    </message>
    <message>
        <source>the role must be inspector or engineer, not %1</source>
        <translation>角色须为 inspector 或 engineer，不能是 %1</translation>
    </message>
    <message>
        <source>the name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>manage accounts</source>
        <translation>管理账户</translation>
    </message>
    <message>
        <source>the first account must be an engineer&apos;s, or no one could manage the others</source>
        <translation>第一个账户须为工程师，否则无人能管理其他账户</translation>
    </message>
    <message>
        <source>Account %1 added, as %L2</source>
        <translation>已添加账户 %1，角色为%L2</translation>
    </message>
    <message>
        <source>with badge &quot;%1&quot;</source>
        <translation>工牌号“%1”</translation>
    </message>
    <message>
        <source>there is no account %1</source>
        <translation>账户 %1 不存在</translation>
    </message>
    <message>
        <source>nothing in the account of %1 would change</source>
        <translation>%1 的账户没有任何变化</translation>
    </message>
    <message>
        <source>%1 is the last active engineer: add another first</source>
        <translation>%1 是最后一名启用的工程师：请先添加另一名</translation>
    </message>
    <message>
        <source>Account %1: %L2</source>
        <translation>账户 %1：%L2</translation>
    </message>
    <message>
        <source>libsodium cannot start</source>
        <translation>libsodium 无法启动</translation>
    </message>
    <message>
        <source>a secret is one line of %1 to %2 characters</source>
        <translation>密码须为一行，%1 至 %2 个字符</translation>
    </message>
    <message>
        <source>there is not enough memory to hash the secret</source>
        <translation>内存不足，无法计算密码散列</translation>
    </message>
    <message>
        <source>the name, badge or secret is wrong</source>
        <translation>姓名、工牌号或密码错误</translation>
    </message>
    <message>
        <source>there were too many wrong tries: wait %L1</source>
        <translation>错误次数过多：请等待 %L1</translation>
    </message>
    <message>
        <source>Signed in; wrong tries before it: %1</source>
        <translation>已登录；此前输错 %1 次</translation>
    </message>
    <message>
        <source>A wrong secret was given for this account; wrong tries in a row: %1</source>
        <translation>此账户的密码输入错误；已连续输错 %1 次</translation>
    </message>
    <message>
        <source>part</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>received</source>
        <translation>收货日期</translation>
    </message>
    <message>
        <source>pack size</source>
        <translation>每箱数量</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>单据号</translation>
    </message>
    <message>
        <source>Resubmission of %1 logged: %L2 of %3, lot %4</source>
        <translation>已登记 %1 的再提交批：%3，%L2，批号 %4</translation>
    </message>
    <message>
        <source>Logged: %L1 of %2, lot %3</source>
        <translation>已登记：%2，%L1，批号 %3</translation>
    </message>
    <message>
        <source>the supplier</source>
        <translation>供应商</translation>
    </message>
    <message>
        <source>the lot number</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>the quantity</source>
        <translation>批量</translation>
    </message>
    <message>
        <source>the date received</source>
        <translation>收货日期</translation>
    </message>
    <message>
        <source>the pack size</source>
        <translation>每箱数量</translation>
    </message>
    <message>
        <source>the reference</source>
        <translation>单据号</translation>
    </message>
    <message>
        <source>be corrected</source>
        <translation>更正</translation>
    </message>
    <message>
        <source>nothing in the receipt of lot %1 would change</source>
        <translation>批 %1 的收货信息没有任何变化</translation>
    </message>
    <message>
        <source>the part, supplier and quantity of lot %1 are fixed, as it has started or is a resubmission: void it and log it again</source>
        <translation>批 %1 已开始检验或属再提交批，型号、供应商和批量不能更改：请作废后重新登记</translation>
    </message>
    <message>
        <source>units of lot %1 were pulled by its pack size, so that cannot change</source>
        <translation>批 %1 已按每箱数量抽样，故该数量不能更改</translation>
    </message>
    <message>
        <source>Corrected %L1</source>
        <translation>已更正：%L1</translation>
    </message>
    <message>
        <source>the correction</source>
        <translation>更正</translation>
    </message>
    <message>
        <source>be resubmitted</source>
        <translation>再提交</translation>
    </message>
    <message>
        <source>resubmitting</source>
        <translation>再提交</translation>
    </message>
    <message>
        <source>all of lot %1 has been resubmitted already</source>
        <translation>批 %1 已全部再提交</translation>
    </message>
    <message>
        <source>the quantity resubmitted</source>
        <translation>再提交数量</translation>
    </message>
    <message>
        <source>%L1 resubmitted as %2</source>
        <translation>%L1已再提交为 %2</translation>
    </message>
    <message>
        <source>be voided again</source>
        <translation>再次作废</translation>
    </message>
    <message>
        <source>void a lot</source>
        <translation>作废批</translation>
    </message>
    <message>
        <source>void the resubmission %1 first</source>
        <translation>请先作废再提交批 %1</translation>
    </message>
    <message>
        <source>Voided; it was %L1</source>
        <translation>已作废；原为%L1</translation>
    </message>
    <message>
        <source>voiding</source>
        <translation>作废</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; to &quot;%3&quot;</source>
        <translation>%1：由“%2”改为“%3”</translation>
    </message>
    <message>
        <source>%1 holds real records, and was left untouched. The demo needs a database of its own</source>
        <translation>%1 含有真实记录，未作改动。演示需要单独的数据库</translation>
    </message>
    <message>
        <source>give out a unit</source>
        <translation>分配待检件</translation>
    </message>
    <message>
        <source>in lot %1, %L2</source>
        <translation>批 %1 中，%L2</translation>
    </message>
    <message>
        <source>unit %1 is not the next of lot %2: it was recorded by %3 at %4</source>
        <translation>第 %1 件不是批 %2 的下一件：它已由 %3 在 %4 记录</translation>
    </message>
    <message>
        <source>unit %1 is not the next of lot %2, which has %3 of %4 recorded</source>
        <translation>第 %1 件不是批 %2 的下一件，该批 %4 件中已记录 %3 件</translation>
    </message>
    <message>
        <source>%L1: save the file as UTF-8</source>
        <translation>%L1：请将文件另存为 UTF-8</translation>
    </message>
    <message>
        <source>publish a specification</source>
        <translation>发布规格</translation>
    </message>
    <message>
        <source>nothing was added:</source>
        <translation>未添加任何内容：</translation>
    </message>
    <message>
        <source>Part %1 revision %2</source>
        <translation>型号 %1 版本 %2</translation>
    </message>
    <message>
        <source>Standard %1 revision %2</source>
        <translation>标准 %1 版本 %2</translation>
    </message>
    <message>
        <source>the user&apos;s name</source>
        <translation>用户姓名</translation>
    </message>
    <message>
        <source>this database has accounts, so the name comes from signing in</source>
        <translation>此数据库已启用账户，姓名以登录为准</translation>
    </message>
    <message>
        <source>this database has accounts: sign in to change anything</source>
        <translation>此数据库已启用账户：请登录后再更改</translation>
    </message>
    <message>
        <source>only an engineer may %L1, and %2 is signed in as an inspector</source>
        <translation>只有工程师可以%L1，而 %2 以检验员身份登录</translation>
    </message>
    <message>
        <source>the reason for %L1</source>
        <translation>%L1的原因</translation>
    </message>
    <message>
        <source>lot %1 is %L2, so it cannot %L3</source>
        <translation>批 %1 的状态为%L2，不能%L3</translation>
    </message>
    <message>
        <source>from discontinued to tightened</source>
        <translation>由暂停检验转为加严</translation>
    </message>
    <message>
        <source>from normal to reduced</source>
        <translation>由正常转为放宽</translation>
    </message>
    <message>
        <source>from reduced to normal</source>
        <translation>由放宽转为正常</translation>
    </message>
    <message>
        <source>approve reduced inspection</source>
        <translation>批准放宽检验</translation>
    </message>
    <message>
        <source>lift a discontinuation</source>
        <translation>解除暂停检验</translation>
    </message>
    <message>
        <source>the decision</source>
        <translation>该决定</translation>
    </message>
    <message>
        <source>&quot;%L1&quot; does not apply now.</source>
        <translation>“%L1”目前不适用。</translation>
    </message>
    <message>
        <source>cannot write %1</source>
        <translation>无法写入 %1</translation>
    </message>
    <message>
        <source>these records were moved to %1, and nothing that is saved here reaches it</source>
        <translation>这些记录已迁移到 %1，在此保存的内容不会写入该服务器</translation>
    </message>
    <message>
        <source>restoring</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>restore a backup</source>
        <translation>恢复备份</translation>
    </message>
    <message>
        <source>%1 (not signed in)</source>
        <translation>%1（未登录）</translation>
    </message>
    <message>
        <source>%1 opens, so sign in to it to restore a backup</source>
        <translation>%1 可以打开，请登录后再恢复备份</translation>
    </message>
    <message>
        <source>move the records</source>
        <translation>迁移记录</translation>
    </message>
    <message>
        <source>%1 area</source>
        <translation>%1 处区域</translation>
    </message>
    <message>
        <source>%1 areas</source>
        <translation>%1 处区域</translation>
    </message>
    <message>
        <source>%1 speck</source>
        <translation>%1 处污点</translation>
    </message>
    <message>
        <source>%1 specks</source>
        <translation>%1 处污点</translation>
    </message>
    <message>
        <source>colour %1 apart</source>
        <translation>色差 %1</translation>
    </message>
    <message>
        <source>Approval sample of %1 taken with %L2</source>
        <translation>已用 %L2 拍摄 %1 的承认样品</translation>
    </message>
    <message>
        <source>the contrast is %1 of the approval sample&apos;s. Compare them by eye</source>
        <translation>对比度为承认样品的 %1。请目视比对</translation>
    </message>
    <message>
        <source>the brightness is %1 of the approval sample&apos;s. Compare them by eye</source>
        <translation>亮度为承认样品的 %1。请目视比对</translation>
    </message>
    <message>
        <source>the colour is %1 in u&apos;v&apos; from the approval sample&apos;s. Compare them by eye</source>
        <translation>与承认样品的 u&apos;v&apos; 色差为 %1。请目视比对</translation>
    </message>
    <message>
        <source>this grade cannot be judged: the standard %1 names no criterion for %2 under [detected]</source>
        <translation>无法判定此等级：标准 %1 的 [detected] 中没有为 %2 指定检验项目</translation>
    </message>
    <message>
        <source>must be more than 0. A grade of 1 is the least that an eye notices</source>
        <translation>必须大于 0。等级 1 为人眼刚能察觉的程度</translation>
    </message>
    <message>
        <source>Keep or drop: %L1, at x %2, y %3 mm; %L4.</source>
        <translation>请保留或排除：%L1，位于 x %2, y %3 mm；%L4。</translation>
    </message>
    <message>
        <source>within the part&apos;s limit</source>
        <translation>在该型号的限值内</translation>
    </message>
    <message>
        <source>went with wiping</source>
        <translation>擦拭后消失</translation>
    </message>
    <message>
        <source>moved with wiping</source>
        <translation>擦拭后移位</translation>
    </message>
    <message>
        <source>it may be a ghost of the dots</source>
        <translation>可能是点阵的重影</translation>
    </message>
    <message>
        <source>it may be a reflection</source>
        <translation>可能是反光</translation>
    </message>
    <message>
        <source>it may be the backlight&apos;s glow</source>
        <translation>可能是背光的光晕</translation>
    </message>
    <message>
        <source>it may be dirt on the optics</source>
        <translation>可能是光学器件上的污物</translation>
    </message>
    <message>
        <source>it may be dust that the wiping moved</source>
        <translation>可能是被擦动的灰尘</translation>
    </message>
    <message>
        <source>the part gives no limit, so the eye decides</source>
        <translation>该型号未规定限值，由目视判定</translation>
    </message>
    <message>
        <source>%L1, grade %2</source>
        <translation>%L1，等级 %2</translation>
    </message>
    <message>
        <source>%L1, grade %2 (%3 % over %4 mm²)</source>
        <translation>%L1，等级 %2（%3 %，面积 %4 mm²）</translation>
    </message>
    <message>
        <source>close-up</source>
        <translation>显微图</translation>
    </message>
    <message>
        <source>no reference</source>
        <translation>无基准</translation>
    </message>
    <message>
        <source>thresholds %1</source>
        <translation>阈值 %1</translation>
    </message>
    <message>
        <source>spots seen from %1 mm</source>
        <translation>可见 %1 mm 及以上的点</translation>
    </message>
    <message>
        <source>%L1 unseen</source>
        <translation>%L1未能看清</translation>
    </message>
    <message>
        <source>reference version %1</source>
        <translation>基准版本 %1</translation>
    </message>
    <message>
        <source>reference version</source>
        <translation>基准版本</translation>
    </message>
    <message>
        <source>the taught unit of reference version</source>
        <translation>示教的良品，所属基准版本</translation>
    </message>
    <message>
        <source>the camera&apos;s thresholds and reference for entry</source>
        <translation>相机的阈值和基准，所属记录</translation>
    </message>
    <message>
        <source>unseen area</source>
        <translation>未能看清的区域</translation>
    </message>
    <message>
        <source>the details of camera mark</source>
        <translation>相机标记的详情</translation>
    </message>
    <message>
        <source>the wiping after camera frame</source>
        <translation>擦拭记录，所属相机图像</translation>
    </message>
    <message>
        <source>the dots have a double image or a glow, so marks may be false; take off the film, and photograph from further away with a longer lens</source>
        <translation>点阵有重影或光晕，标记可能是误报；请撕去保护膜，并用长焦镜头从更远处拍摄</translation>
    </message>
</context>
</TS>
