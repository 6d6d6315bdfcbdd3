<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>window</name>
    <message>
        <source>Run again</source>
        <translation>重新检测</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>人工检验</translation>
    </message>
    <message>
        <source>This camera has no calibration for %1, so the scale comes from the dots</source>
        <translation>此相机尚未针对 %1 校准，比例取自点阵</translation>
    </message>
    <message>
        <source>the unit&apos;s picture</source>
        <translation>本件的图片</translation>
    </message>
    <message>
        <source>Nothing is left to check by eye.</source>
        <translation>没有需要目检的项目。</translation>
    </message>
    <message>
        <source>Still yours: %1.</source>
        <translation>仍需目检：%1。</translation>
    </message>
    <message>
        <source> (simulated)</source>
        <translation>（模拟）</translation>
    </message>
    <message>
        <source>The bench is done</source>
        <translation>检测台已完成</translation>
    </message>
    <message>
        <source>Seat unit %1, and press Space</source>
        <translation>放入第 %1 件，按空格键</translation>
    </message>
    <message>
        <source>An electrical check failed, so the module was not lit.</source>
        <translation>电气检查未通过，模组未点亮。</translation>
    </message>
    <message>
        <source>The bench checks it, lights it and measures it.</source>
        <translation>检测台将检查、点亮并测量模组。</translation>
    </message>
    <message>
        <source>Electrical checks</source>
        <translation>电气检查</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>正在测量</translation>
    </message>
    <message>
        <source>Take the picture of %1 now</source>
        <translation>现在拍摄 %1</translation>
    </message>
    <message>
        <source>Showing %1</source>
        <translation>正在显示 %1</translation>
    </message>
    <message>
        <source>Leave the unit in its socket. Esc cancels.</source>
        <translation>请勿取下模组。按 Esc 取消。</translation>
    </message>
    <message>
        <source>The module is off.</source>
        <translation>模组已断电。</translation>
    </message>
    <message>
        <source>Space runs it again.</source>
        <translation>按空格键重新检测。</translation>
    </message>
    <message>
        <source>The earlier result still stands.</source>
        <translation>此前的结果仍然有效。</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>Look at this picture</source>
        <translation>请查看此图片</translation>
    </message>
    <message>
        <source> If the unit is at fault, record that by hand.</source>
        <translation>如属模组问题，请人工记录。</translation>
    </message>
    <message>
        <source>Bench error</source>
        <translation>检测台故障</translation>
    </message>
    <message>
        <source>It says nothing of the unit. </source>
        <translation>这与模组好坏无关。</translation>
    </message>
    <message>
        <source>This unit</source>
        <translation>本件</translation>
    </message>
    <message>
        <source>Code letter %1.</source>
        <translation>样本量字码 %1。</translation>
    </message>
    <message>
        <source>Code letter %1; the table&apos;s arrow leads to the plan of %2, with its sample size.</source>
        <translation>样本量字码 %1；按表中箭头使用 %2 的方案及其样本量。</translation>
    </message>
    <message>
        <source>The whole lot is inspected.</source>
        <translation>整批全检。</translation>
    </message>
    <message>
        <source>A count between Ac and Re accepts the lot, and ends reduced inspection.</source>
        <translation>不合格品数介于 Ac 与 Re 之间时接收该批，并终止放宽检验。</translation>
    </message>
    <message>
        <source>An AQL above 10 counts defects per hundred units, so the Poisson model is used.</source>
        <translation>AQL 大于 10 时按每百单位缺陷数计，故采用泊松模型。</translation>
    </message>
    <message>
        <source>Binomial</source>
        <translation>二项分布</translation>
    </message>
    <message>
        <source>Poisson</source>
        <translation>泊松分布</translation>
    </message>
    <message>
        <source>Hypergeometric</source>
        <translation>超几何分布</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>It is</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Lot size</source>
        <translation>批量</translation>
    </message>
    <message>
        <source>Inspection level</source>
        <translation>检验水平</translation>
    </message>
    <message>
        <source>AQL</source>
        <translation>AQL</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>严格度</translation>
    </message>
    <message>
        <source>Model for the risk</source>
        <translation>风险计算模型</translation>
    </message>
    <message>
        <source>MIL-STD-105E sampling calculator</source>
        <translation>MIL-STD-105E 抽样计算器</translation>
    </message>
    <message>
        <source>the lot size</source>
        <translation>批量</translation>
    </message>
    <message>
        <source>Sample %1 · Ac %2 · Re %3</source>
        <translation>样本量 %1 · Ac %2 · Re %3</translation>
    </message>
    <message>
        <source>Operating characteristic</source>
        <translation>抽检特性曲线</translation>
    </message>
    <message>
        <source>from the dots</source>
        <translation>取自点阵</translation>
    </message>
    <message>
        <source>Use these</source>
        <translation>采用</translation>
    </message>
    <message>
        <source>Pictures of unit %1</source>
        <translation>第 %1 件的图片</translation>
    </message>
    <message>
        <source>Cancel  (Esc)</source>
        <translation>取消  (Esc)</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>已查看</translation>
    </message>
    <message>
        <source>By the file</source>
        <translation>按文件</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>线性</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>This one shows</source>
        <translation>此图的画面</translation>
    </message>
    <message>
        <source>mm a pixel</source>
        <translation>mm/像素</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码方式</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>the bench has measured this unit. To use other pictures, undo that first</source>
        <translation>检测台已测量本件。如要使用其他图片，请先撤销</translation>
    </message>
    <message>
        <source>Pictures of this unit</source>
        <translation>本件的图片</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.tif *.tiff *.bmp);;All files (*)</source>
        <translation>图片 (*.png *.jpg *.jpeg *.tif *.tiff *.bmp);;所有文件 (*)</translation>
    </message>
    <message>
        <source>These findings are not with the unit yet</source>
        <translation>这些缺陷尚未记入本件</translation>
    </message>
    <message>
        <source>Leave, and lose them?</source>
        <translation>离开并放弃这些缺陷？</translation>
    </message>
    <message>
        <source>&amp;Leave</source>
        <translation>离开(&amp;L)</translation>
    </message>
    <message>
        <source>Stay</source>
        <translation>留下</translation>
    </message>
    <message>
        <source>Measure again?</source>
        <translation>重新测量？</translation>
    </message>
    <message>
        <source>&amp;Measure again</source>
        <translation>重新测量(&amp;M)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>drop this unit&apos;s pictures here, or add them</source>
        <translation>请将本件的图片拖到此处，或添加图片</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>正在测量…</translation>
    </message>
    <message>
        <source>Not measured</source>
        <translation>未测量</translation>
    </message>
    <message>
        <source>The camera leaves this to you</source>
        <translation>以下内容需人工判断</translation>
    </message>
    <message>
        <source>&amp;I will check that by eye</source>
        <translation>我会目检(&amp;I)</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation>%1 mm</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>The wheel, + and − zoom, and 0 shows the whole picture. Drag to move it.</source>
        <translation>滚轮或 +、− 缩放，0 显示全图，拖动可平移。</translation>
    </message>
    <message>
        <source>Add one</source>
        <translation>添加标记</translation>
    </message>
    <message>
        <source>In doubt</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>%1. Limit: %2</source>
        <translation>%1。限值：%2</translation>
    </message>
    <message>
        <source>The unit is nonconforming</source>
        <translation>本件不合格</translation>
    </message>
    <message>
        <source>Nothing fails, but the camera could not see everything</source>
        <translation>未见不合格，但相机未能看全</translation>
    </message>
    <message>
        <source>Nothing on the pictures breaks a limit</source>
        <translation>图片上没有超限的缺陷</translation>
    </message>
    <message>
        <source>The camera&apos;s estimates: %1.</source>
        <translation>相机估计值：%1。</translation>
    </message>
    <message>
        <source>the length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>the width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Drag along the mark&apos;s length, from edge to edge</source>
        <translation>沿标记的长度方向，从一端拖到另一端</translation>
    </message>
    <message>
        <source>Drag across the mark&apos;s width, from edge to edge</source>
        <translation>沿标记的宽度方向，从一边拖到另一边</translation>
    </message>
    <message>
        <source>Zoom in, and drag along the %1 to add</source>
        <translation>放大后，沿要添加的%1拖动</translation>
    </message>
    <message>
        <source>Esc puts the caliper away. A size read under the loupe can be typed instead.</source>
        <translation>按 Esc 收起卡尺。也可直接输入放大镜下读出的尺寸。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>  (Enter)</source>
        <translation>  (Enter)</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Stopping</source>
        <translation>正在停止</translation>
    </message>
    <message>
        <source>This may not be saved. Try again: it will not be saved twice.</source>
        <translation>可能未保存。请重试，不会重复保存。</translation>
    </message>
    <message>
        <source>That failed, and nothing was changed. Try again.</source>
        <translation>操作失败，未作任何更改。请重试。</translation>
    </message>
    <message>
        <source> More under Switching.</source>
        <translation>详见“转移规则”。</translation>
    </message>
    <message>
        <source>Decided %1 by %2.</source>
        <translation>%2 判定于 %1。</translation>
    </message>
    <message>
        <source>Reason: %1.</source>
        <translation>原因：%1。</translation>
    </message>
    <message>
        <source>The fixture was simulated for %1.</source>
        <translation>其中 %1使用了模拟治具。</translation>
    </message>
    <message>
        <source>A resubmission of %1.</source>
        <translation>本批是 %1 的再提交批。</translation>
    </message>
    <message>
        <source>Resubmitted as %1.</source>
        <translation>已再提交为 %1。</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Inspected</source>
        <translation>已检</translation>
    </message>
    <message>
        <source>Ac</source>
        <translation>Ac</translation>
    </message>
    <message>
        <source>Re</source>
        <translation>Re</translation>
    </message>
    <message>
        <source>Defectives</source>
        <translation>不合格品数</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>另有 %1 项</translation>
    </message>
    <message>
        <source>Conforms</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>隔离</translation>
    </message>
    <message>
        <source>No unit had a finding.</source>
        <translation>各件均未发现缺陷。</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>件号</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>缺陷</translation>
    </message>
    <message>
        <source>Review or amend units</source>
        <translation>查看或更正各件</translation>
    </message>
    <message>
        <source>Resubmit</source>
        <translation>再提交</translation>
    </message>
    <message>
        <source>Label  (Ctrl+G)</source>
        <translation>标签  (Ctrl+G)</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>保存报告</translation>
    </message>
    <message>
        <source>Resubmit the lot</source>
        <translation>再提交该批</translation>
    </message>
    <message>
        <source>This logs a new inspection, linked to this one. This lot stays rejected, and the new one does not count towards switching.</source>
        <translation>将登记一次与本批关联的新检验。本批仍为不接收，再提交批不计入转移规则。</translation>
    </message>
    <message>
        <source>What was done to the lot</source>
        <translation>对该批做了什么处理</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>批量</translation>
    </message>
    <message>
        <source>all that is left</source>
        <translation>全部剩余数量</translation>
    </message>
    <message>
        <source>Use tightened inspection</source>
        <translation>采用加严检验</translation>
    </message>
    <message>
        <source>needed for a concession or a change</source>
        <translation>让步接收或更改时必填</translation>
    </message>
    <message>
        <source>Record the disposition  (Enter)</source>
        <translation>记录处置  (Enter)</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>放行</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>退货</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>挑选</translation>
    </message>
    <message>
        <source>Rework</source>
        <translation>返工</translation>
    </message>
    <message>
        <source>Use as is</source>
        <translation>让步接收</translation>
    </message>
    <message>
        <source>Disposition</source>
        <translation>处置</translation>
    </message>
    <message>
        <source>Recorded by %1</source>
        <translation>记录人：%1</translation>
    </message>
    <message>
        <source>Not recorded yet</source>
        <translation>尚未记录</translation>
    </message>
    <message>
        <source>The quantities add up to %1.</source>
        <translation>数量合计 %1。</translation>
    </message>
    <message>
        <source>The simulated bench</source>
        <translation>模拟检测台</translation>
    </message>
    <message>
        <source>Small lots of five parts are going through a simulated fixture and camera, after a year of example history. All of it goes into a database of its own.</source>
        <translation>先生成一年的示例历史，再用模拟治具和相机检验五个型号的小批。全部数据存入单独的数据库。</translation>
    </message>
    <message>
        <source>The demo did not run</source>
        <translation>演示未能运行</translation>
    </message>
    <message>
        <source>Slow, for a long cable</source>
        <translation>低速（线缆较长时）</translation>
    </message>
    <message>
        <source>such as dead-dot=3,4</source>
        <translation>例如 dead-dot=3,4</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Power off</source>
        <translation>断电</translation>
    </message>
    <message>
        <source>Should be showing</source>
        <translation>应显示的画面</translation>
    </message>
    <message>
        <source>The simulated glass</source>
        <translation>模拟屏</translation>
    </message>
    <message>
        <source>Fixture</source>
        <translation>治具</translation>
    </message>
    <message>
        <source>a serial port, or sim</source>
        <translation>串口，或 sim</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>总线</translation>
    </message>
    <message>
        <source>Faults to simulate</source>
        <translation>要模拟的故障</translation>
    </message>
    <message>
        <source>While a fixture is connected, each lit step of an inspection puts up its own pattern.</source>
        <translation>连接治具后，检验中的每个点亮步骤会自动显示对应的测试画面。</translation>
    </message>
    <message>
        <source>Choose a port first.</source>
        <translation>请先选择端口。</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未连接</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>The module is off</source>
        <translation>模组已断电</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>模拟器</translation>
    </message>
    <message>
        <source>Fixture error. Ctrl+T tries again.</source>
        <translation>治具故障。按 Ctrl+T 重试。</translation>
    </message>
    <message>
        <source>Look into this</source>
        <translation>请查明原因</translation>
    </message>
    <message>
        <source>A check failed. Ctrl+T repeats it.</source>
        <translation>有检查未通过。按 Ctrl+T 重测。</translation>
    </message>
    <message>
        <source>Choose the part and the port, and connect.</source>
        <translation>请选择型号和端口，然后连接。</translation>
    </message>
    <message>
        <source>%1, %2 bus, bridge %3</source>
        <translation>%1，总线：%2，桥接板 %3</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>Fixture error. It says nothing of the module.</source>
        <translation>治具故障，与模组好坏无关。</translation>
    </message>
    <message>
        <source>The module is on</source>
        <translation>模组已通电</translation>
    </message>
    <message>
        <source>Reading: %1 %</source>
        <translation>正在读取：%1 %</translation>
    </message>
    <message>
        <source>Checking: %1 %</source>
        <translation>正在检查：%1 %</translation>
    </message>
    <message>
        <source>Storing: %1 %</source>
        <translation>正在存储：%1 %</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls);;All files (*)</source>
        <translation>表格 (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls);;所有文件 (*)</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>自动识别</translation>
    </message>
    <message>
        <source>UTF-8</source>
        <translation>UTF-8</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>西欧</translation>
    </message>
    <message>
        <source>Chinese, GBK</source>
        <translation>中文 GBK</translation>
    </message>
    <message>
        <source>Chinese, Big5</source>
        <translation>中文 Big5</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>日文</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>韩文</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>中欧</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>西里尔文</translation>
    </message>
    <message>
        <source>Choose the encoding.</source>
        <translation>请选择编码。</translation>
    </message>
    <message>
        <source>Choose the sheet.</source>
        <translation>请选择工作表。</translation>
    </message>
    <message>
        <source>Choose the columns.</source>
        <translation>请选择各列。</translation>
    </message>
    <message>
        <source>Choose the order of the dates.</source>
        <translation>请选择日期顺序。</translation>
    </message>
    <message>
        <source>Choose the decimal mark.</source>
        <translation>请选择小数点符号。</translation>
    </message>
    <message>
        <source>This file cannot be imported.</source>
        <translation>无法导入此文件。</translation>
    </message>
    <message>
        <source>take findings from a file</source>
        <translation>从文件导入缺陷</translation>
    </message>
    <message>
        <source>Import findings</source>
        <translation>导入缺陷</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>The sample has %1</source>
        <translation>样本量为 %1</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>重新读取</translation>
    </message>
    <message>
        <source>Import findings for lot %1 from %2</source>
        <translation>从 %2 导入批 %1 的缺陷</translation>
    </message>
    <message>
        <source>Units inspected, from unit 1 on</source>
        <translation>已检件数（从第 1 件起）</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Findings within their limits: %1</source>
        <translation>未超限的缺陷：%1</translation>
    </message>
    <message>
        <source>Nonconforming</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>有误</translation>
    </message>
    <message>
        <source>Nothing can be recorded until the file is mended.</source>
        <translation>文件改正之前无法记录。</translation>
    </message>
    <message>
        <source>Units with findings: %1. Nonconforming: %2.</source>
        <translation>有缺陷的件数：%1。不合格：%2。</translation>
    </message>
    <message>
        <source> Recorded already, and left as they are: %1.</source>
        <translation>已有记录且保持不变：%1。</translation>
    </message>
    <message>
        <source>Units without a row, to be recorded as clean: %1.</source>
        <translation>文件中未列出、将记为无缺陷的件数：%1。</translation>
    </message>
    <message>
        <source>Type how many units were inspected, from %1 to %2.</source>
        <translation>请输入已检件数，%1 至 %2。</translation>
    </message>
    <message>
        <source>the units inspected</source>
        <translation>已检件数</translation>
    </message>
    <message>
        <source>Already present: %1. Skipped: %2.</source>
        <translation>已存在：%1。已跳过：%2。</translation>
    </message>
    <message>
        <source>Import lots</source>
        <translation>导入批</translation>
    </message>
    <message>
        <source>Lots added: %1.</source>
        <translation>已添加 %1 批。</translation>
    </message>
    <message>
        <source>Import lots from %1</source>
        <translation>从 %1 导入批</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>排除此行</translation>
    </message>
    <message>
        <source>Item codes</source>
        <translation>物料编码</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>%1, with the columns as chosen before</source>
        <translation>%1，沿用上次选择的列</translation>
    </message>
    <message>
        <source>All rows</source>
        <translation>所有行</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Dates are read day first.</source>
        <translation>日期按日在前读取。</translation>
    </message>
    <message>
        <source>Dates are read month first.</source>
        <translation>日期按月在前读取。</translation>
    </message>
    <message>
        <source>Dates are read year first.</source>
        <translation>日期按年在前读取。</translation>
    </message>
    <message>
        <source>Bad rows: %1. Nothing is imported until each is mended or left out.</source>
        <translation>%1 行有误。逐行改正或排除后才能导入。</translation>
    </message>
    <message>
        <source>New: %1. %2</source>
        <translation>新增：%1。%2</translation>
    </message>
    <message>
        <source>There is no lot to add.</source>
        <translation>没有可添加的批。</translation>
    </message>
    <message>
        <source>Lots to add: %1.</source>
        <translation>将添加 %1 批。</translation>
    </message>
    <message>
        <source>Row %1: %2.</source>
        <translation>第 %1 行：%2。</translation>
    </message>
    <message>
        <source>Take in</source>
        <translation>恢复此行</translation>
    </message>
    <message>
        <source>Map this code</source>
        <translation>关联此编码</translation>
    </message>
    <message>
        <source>The import was stopped, and nothing was added.</source>
        <translation>导入已停止，未添加任何内容。</translation>
    </message>
    <message>
        <source>Item code</source>
        <translation>物料编码</translation>
    </message>
    <message>
        <source>Choose, or type its number</source>
        <translation>选择或输入型号</translation>
    </message>
    <message>
        <source>Map  (Enter)</source>
        <translation>关联  (Enter)</translation>
    </message>
    <message>
        <source>Map your own code for a part once. Every file and label that has it then gives that part.</source>
        <translation>本厂编码与型号只需关联一次，此后含该编码的文件和标签都会识别为该型号。</translation>
    </message>
    <message>
        <source>Item code or GTIN</source>
        <translation>物料编码或 GTIN</translation>
    </message>
    <message>
        <source>Withdraw the selected code</source>
        <translation>撤销所选编码</translation>
    </message>
    <message>
        <source>choose the part</source>
        <translation>请选择型号</translation>
    </message>
    <message>
        <source>select a code in the list first</source>
        <translation>请先在列表中选择编码</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日在前</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月在前</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>年在前</translation>
    </message>
    <message>
        <source>Point: 1,200.5</source>
        <translation>点：1,200.5</translation>
    </message>
    <message>
        <source>Comma: 1.200,5</source>
        <translation>逗号：1.200,5</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>供应商</translation>
    </message>
    <message>
        <source>Lot number</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>Date received</source>
        <translation>收货日期</translation>
    </message>
    <message>
        <source>Receipt number</source>
        <translation>收货单号</translation>
    </message>
    <message>
        <source>Receipt line</source>
        <translation>收货单行号</translation>
    </message>
    <message>
        <source>Units in a carton</source>
        <translation>每箱数量</translation>
    </message>
    <message>
        <source>Unit of measure</source>
        <translation>计量单位</translation>
    </message>
    <message>
        <source>Movement type</source>
        <translation>移动类型</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Order of dates</source>
        <translation>日期顺序</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点符号</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>请选择</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>已存在</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>已忽略</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Fate</source>
        <translation>处理</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>收货日期</translation>
    </message>
    <message>
        <source>Receipt / line</source>
        <translation>收货单 / 行</translation>
    </message>
    <message>
        <source>Ac %1 · Re %2</source>
        <translation>Ac %1 · Re %2</translation>
    </message>
    <message>
        <source>%1 of %2 units</source>
        <translation>%1 / %2 件</translation>
    </message>
    <message>
        <source>Re reached</source>
        <translation>已达 Re</translation>
    </message>
    <message>
        <source>Complete at %1</source>
        <translation>已检完 %1 件</translation>
    </message>
    <message>
        <source>or %L1</source>
        <translation>或 %L1</translation>
    </message>
    <message>
        <source>Clause %1</source>
        <translation>条款 %1</translation>
    </message>
    <message>
        <source>if needed</source>
        <translation>需要时填写</translation>
    </message>
    <message>
        <source>Hinders assembly</source>
        <translation>妨碍装配</translation>
    </message>
    <message>
        <source>From left</source>
        <translation>距左边</translation>
    </message>
    <message>
        <source>From top</source>
        <translation>距上边</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>选填</translation>
    </message>
    <message>
        <source>Mark  (Enter)</source>
        <translation>标记  (Enter)</translation>
    </message>
    <message>
        <source>Add  (Enter)</source>
        <translation>添加  (Enter)</translation>
    </message>
    <message>
        <source>Y or N?</source>
        <translation>Y 或 N？</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>Take over unit %1?</source>
        <translation>接手第 %1 件？</translation>
    </message>
    <message>
        <source>%1 has it at %2, and could then no longer record it. Take it only if they have left.</source>
        <translation>%1 正在 %2 检验此件，接手后对方将无法记录。请仅在对方已离开时接手。</translation>
    </message>
    <message>
        <source>&amp;Take it over</source>
        <translation>接手(&amp;T)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Take over</source>
        <translation>接手</translation>
    </message>
    <message>
        <source>This picture belongs to unit %1</source>
        <translation>此图片属于第 %1 件</translation>
    </message>
    <message>
        <source>%1 is the very same file. Use it for unit %2 as well?</source>
        <translation>%1 是同一个文件。第 %2 件也使用它吗？</translation>
    </message>
    <message>
        <source>&amp;Use it</source>
        <translation>使用(&amp;U)</translation>
    </message>
    <message>
        <source>Unit %1 is not saved</source>
        <translation>第 %1 件尚未保存</translation>
    </message>
    <message>
        <source>Leave it, and lose what was entered for it?</source>
        <translation>离开并放弃本件已输入的内容？</translation>
    </message>
    <message>
        <source>%1 of %2 inspected</source>
        <translation>已检 %1 件，共 %2 件</translation>
    </message>
    <message>
        <source>Unit %1 of %2</source>
        <translation>第 %1 件，共 %2 件</translation>
    </message>
    <message>
        <source>The rest is in other hands</source>
        <translation>其余各件正由他人检验</translation>
    </message>
    <message>
        <source>No unit is left</source>
        <translation>没有待检件</translation>
    </message>
    <message>
        <source>Page Up goes back to check or amend one.</source>
        <translation>按 Page Up 可返回查看或更正。</translation>
    </message>
    <message>
        <source>Recorded %1 by %2</source>
        <translation>%2 记录于 %1</translation>
    </message>
    <message>
        <source>Re is reached: the lot is rejected</source>
        <translation>已达 Re：该批不接收</translation>
    </message>
    <message>
        <source>The sample is complete: the lot is accepted</source>
        <translation>样本已检完：该批接收</translation>
    </message>
    <message>
        <source>Shared: %1</source>
        <translation>协同检验：%1</translation>
    </message>
    <message>
        <source>Ctrl+K lists the units to pull</source>
        <translation>按 Ctrl+K 查看抽样清单</translation>
    </message>
    <message>
        <source>Close lot</source>
        <translation>结批</translation>
    </message>
    <message>
        <source>Pass unit</source>
        <translation>本件合格</translation>
    </message>
    <message>
        <source>Record unit</source>
        <translation>记录本件</translation>
    </message>
    <message>
        <source>Amend unit</source>
        <translation>更正本件</translation>
    </message>
    <message>
        <source>Next unit</source>
        <translation>下一件</translation>
    </message>
    <message>
        <source>Run the bench</source>
        <translation>启动检测台</translation>
    </message>
    <message>
        <source>Space was struck twice, and counted once</source>
        <translation>空格键连按了两次，只计一次</translation>
    </message>
    <message>
        <source>Amend unit %1</source>
        <translation>更正第 %1 件</translation>
    </message>
    <message>
        <source>The lot is closed, and will be judged again. If that changes the verdict or the units set aside, its disposition is withdrawn. The old entry stays in its history.</source>
        <translation>该批已结批，将重新判定。若判定或隔离的件有变化，处置将被撤回。原记录保留在历史中。</translation>
    </message>
    <message>
        <source>The old entry stays in the lot&apos;s history.</source>
        <translation>原记录保留在该批的历史中。</translation>
    </message>
    <message>
        <source>Amend</source>
        <translation>更正</translation>
    </message>
    <message>
        <source>L follows the curve</source>
        <translation>L 沿曲线测量</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>Not needed on this unit. If you see it, record it all the same.</source>
        <translation>本件无需检验此项。如有发现，仍请记录。</translation>
    </message>
    <message>
        <source>Not added</source>
        <translation>未添加</translation>
    </message>
    <message>
        <source>A finding is half entered</source>
        <translation>有一项缺陷尚未输完</translation>
    </message>
    <message>
        <source>Enter adds it, and Esc discards it.</source>
        <translation>按 Enter 添加，按 Esc 放弃。</translation>
    </message>
    <message>
        <source>The bench is running</source>
        <translation>检测台正在运行</translation>
    </message>
    <message>
        <source>Esc cancels it.</source>
        <translation>按 Esc 取消。</translation>
    </message>
    <message>
        <source>The electrical checks are still running</source>
        <translation>电气检查仍在进行</translation>
    </message>
    <message>
        <source>The fixture has not cleared this unit</source>
        <translation>本件尚未通过治具检查</translation>
    </message>
    <message>
        <source>
Ctrl+T checks it again.</source>
        <translation>
按 Ctrl+T 重新检查。</translation>
    </message>
    <message>
        <source>&amp;Record it all the same</source>
        <translation>仍然记录(&amp;R)</translation>
    </message>
    <message>
        <source>Is the spacing within the limit?</source>
        <translation>间距是否符合要求？</translation>
    </message>
    <message>
        <source>%1 (clause %2): %3.
Not every finding has a position, so this needs your word.</source>
        <translation>%1（条款 %2）：%3。
部分缺陷没有位置，需要您来判断。</translation>
    </message>
    <message>
        <source>&amp;Yes, far enough apart</source>
        <translation>是，间距足够(&amp;Y)</translation>
    </message>
    <message>
        <source>&amp;No, too close</source>
        <translation>否，距离太近(&amp;N)</translation>
    </message>
    <message>
        <source>Editing a finding. Esc leaves it as it was.</source>
        <translation>正在修改缺陷。按 Esc 保持原样。</translation>
    </message>
    <message>
        <source>Entering a finding. Esc discards it.</source>
        <translation>正在输入缺陷。按 Esc 放弃。</translation>
    </message>
    <message>
        <source>Click the module to place a finding.</source>
        <translation>点击模组图可标出缺陷位置。</translation>
    </message>
    <message>
        <source>Ctrl+F to this list; Enter edits, Del removes.</source>
        <translation>Ctrl+F 进入列表；Enter 修改，Del 删除。</translation>
    </message>
    <message>
        <source>Not inspected yet</source>
        <translation>尚未检验</translation>
    </message>
    <message>
        <source>Space runs the bench. Ctrl+J inspects this unit by hand, and Ctrl+Shift+J the rest too.</source>
        <translation>按空格键由检测台检测。按 Ctrl+J 人工检验本件，按 Ctrl+Shift+J 其后各件也人工检验。</translation>
    </message>
    <message>
        <source>Nothing fails, but this needs your eye</source>
        <translation>未见不合格，但此处需要目检</translation>
    </message>
    <message>
        <source>The bench found nothing that counts</source>
        <translation>检测台未发现应计的缺陷</translation>
    </message>
    <message>
        <source>What was found is within the limits</source>
        <translation>发现的缺陷均未超限</translation>
    </message>
    <message>
        <source>Check what is still yours. Space confirms that it is good.</source>
        <translation>请检查仍需目检的项目，按空格键确认合格。</translation>
    </message>
    <message>
        <source>No findings on this unit</source>
        <translation>本件未发现缺陷</translation>
    </message>
    <message>
        <source>Its pictures show nothing that counts. The other criteria are yours.</source>
        <translation>图片上没有应计的缺陷。其余项目请人工检验。</translation>
    </message>
    <message>
        <source>You are inspecting by hand. Ctrl+R goes back to the bench.</source>
        <translation>当前为人工检验。按 Ctrl+R 回到检测台。</translation>
    </message>
    <message>
        <source>The arrow keys walk the criteria. Press a criterion&apos;s digit, or Enter, when you see its defect.</source>
        <translation>用方向键浏览检验项目。发现缺陷时，按该项目的数字键或 Enter。</translation>
    </message>
    <message>
        <source>Would conform. Enter adds the finding.</source>
        <translation>将判为合格。按 Enter 添加缺陷。</translation>
    </message>
    <message>
        <source>The unit conforms</source>
        <translation>本件合格</translation>
    </message>
    <message>
        <source>%1. Clause %2, %3.</source>
        <translation>%1。条款 %2，%3。</translation>
    </message>
    <message>
        <source> (and %1 more)</source>
        <translation>（另有 %1 项）</translation>
    </message>
    <message>
        <source>Would fail. Enter adds the finding. </source>
        <translation>将判为不合格。按 Enter 添加缺陷。</translation>
    </message>
    <message>
        <source>Nonconforming: set it aside. </source>
        <translation>不合格，请隔离。</translation>
    </message>
    <message>
        <source>Unlit</source>
        <translation>不点亮</translation>
    </message>
    <message>
        <source>Lit</source>
        <translation>点亮</translation>
    </message>
    <message>
        <source>Mechanical</source>
        <translation>结构</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>  (bench)</source>
        <translation>（检测台已测）</translation>
    </message>
    <message>
        <source>When</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>操作人</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>&amp;Units to pull</source>
        <translation>抽样清单(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>历史(&amp;H)</translation>
    </message>
    <message>
        <source>Save the &amp;report…</source>
        <translation>保存报告(&amp;R)…</translation>
    </message>
    <message>
        <source>Save the &amp;label…</source>
        <translation>保存标签(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Import findings…</source>
        <translation>导入缺陷(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Correct the receipt…</source>
        <translation>更正收货信息(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Void the lot…</source>
        <translation>作废该批(&amp;V)…</translation>
    </message>
    <message>
        <source>Save the label</source>
        <translation>保存标签</translation>
    </message>
    <message>
        <source>the sample is drawn when inspection starts</source>
        <translation>开始检验时才抽取样本</translation>
    </message>
    <message>
        <source>Pull</source>
        <translation>抽取位置</translation>
    </message>
    <message>
        <source>Mark it as unit</source>
        <translation>标为件号</translation>
    </message>
    <message>
        <source>Units to pull: %1</source>
        <translation>应抽取 %1 件</translation>
    </message>
    <message>
        <source>Drawn at random, and listed as they lie. Inspect them by their unit numbers, because each class counts only its first units. The report has the draw too.</source>
        <translation>随机抽取，按存放顺序列出。各类别只计前若干件，请按件号顺序检验。报告中也有此清单。</translation>
    </message>
    <message>
        <source>With the entry of each &amp;unit</source>
        <translation>显示每件的记录(&amp;U)</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>Correct the receipt</source>
        <translation>更正收货信息</translation>
    </message>
    <message>
        <source>Once inspection has started, the part, supplier and quantity are fixed.</source>
        <translation>检验开始后，型号、供应商和数量不能更改。</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>更正</translation>
    </message>
    <message>
        <source>Void lot %1?</source>
        <translation>作废批 %1？</translation>
    </message>
    <message>
        <source>Its record stays, but it counts for nothing, switching included. This cannot be undone.</source>
        <translation>记录会保留，但不再计入任何统计和转移规则。此操作无法撤销。</translation>
    </message>
    <message>
        <source>Void the lot</source>
        <translation>作废该批</translation>
    </message>
    <message>
        <source>%1 · %2 · lot %3 · %4</source>
        <translation>%1 · %2 · 批号 %3 · %4</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>未开始</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Needs a disposition</source>
        <translation>待处置</translation>
    </message>
    <message>
        <source>Search by lot, part, supplier or reference, or scan a label</source>
        <translation>按批号、型号、供应商或单号搜索，或扫描标签</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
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
        <source>Judged</source>
        <translation>已判定</translation>
    </message>
    <message>
        <source>Void</source>
        <translation>作废</translation>
    </message>
    <message>
        <source>Try the simulated bench</source>
        <translation>试用模拟检测台</translation>
    </message>
    <message>
        <source>New lot</source>
        <translation>新建检验批</translation>
    </message>
    <message>
        <source>Open  (Enter)</source>
        <translation>打开  (Enter)</translation>
    </message>
    <message>
        <source>Lots</source>
        <translation>检验批</translation>
    </message>
    <message>
        <source> (resubmitted %1)</source>
        <translation>（%1 的再提交批）</translation>
    </message>
    <message>
        <source>No lots yet. When one arrives, choose New lot or Import.</source>
        <translation>还没有检验批。到货后请选择“新建检验批”或“导入”。</translation>
    </message>
    <message>
        <source>No lot matches.</source>
        <translation>没有符合条件的批。</translation>
    </message>
    <message>
        <source>The newest %1 are shown. Search to find older ones.</source>
        <translation>仅显示最新的 %1 批，更早的请搜索。</translation>
    </message>
    <message>
        <source>Lots shown: %1</source>
        <translation>显示 %1 批</translation>
    </message>
    <message>
        <source>the label %1 is not of a lot in this database</source>
        <translation>标签 %1 不属于此数据库中的任何批</translation>
    </message>
    <message>
        <source>Lotgate: simulated demo</source>
        <translation>Lotgate：模拟演示</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Switching</source>
        <translation>转移规则</translation>
    </message>
    <message>
        <source>Calculator</source>
        <translation>计算器</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Suppliers</source>
        <translation>供应商</translation>
    </message>
    <message>
        <source>Bench</source>
        <translation>检测台</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>This cannot be opened</source>
        <translation>无法打开</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
    </message>
    <message>
        <source>Who is inspecting?</source>
        <translation>检验员是谁？</translation>
    </message>
    <message>
        <source>This name goes on every record from now on.</source>
        <translation>此后的每条记录都将使用此姓名。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>退出登录</translation>
    </message>
    <message>
        <source>Change the name on the records</source>
        <translation>更改记录中的姓名</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>检验项目</translation>
    </message>
    <message>
        <source>Readings of the datasheet, to confirm with the supplier</source>
        <translation>对规格书的理解（待与供应商确认）</translation>
    </message>
    <message>
        <source>Copy it, to edit or to make a new part</source>
        <translation>复制以修改或新建型号</translation>
    </message>
    <message>
        <source>Add files</source>
        <translation>添加文件</translation>
    </message>
    <message>
        <source>Add parts or standards</source>
        <translation>添加型号或标准</translation>
    </message>
    <message>
        <source>Specifications (*.toml)</source>
        <translation>规格文件 (*.toml)</translation>
    </message>
    <message>
        <source>The files cannot be used</source>
        <translation>这些文件无法使用</translation>
    </message>
    <message>
        <source>The files have gaps or overlaps</source>
        <translation>文件中的区间有空缺或重叠</translation>
    </message>
    <message>
        <source>Each line gives the file and the line in it.</source>
        <translation>每行注明文件名和行号。</translation>
    </message>
    <message>
        <source>Add them as they are?</source>
        <translation>按原样添加？</translation>
    </message>
    <message>
        <source>A finding in a gap fails, and one in an overlap goes to the first row.</source>
        <translation>落在空缺中的缺陷判为不合格，落在重叠处的按第一行判定。</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>Nothing was added.</source>
        <translation>未添加任何内容。</translation>
    </message>
    <message>
        <source>This is the copy as it was saved. Edit it first.</source>
        <translation>此文件与保存的副本完全相同，请先编辑。</translation>
    </message>
    <message>
        <source>%1 revision %2</source>
        <translation>%1 版本 %2</translation>
    </message>
    <message>
        <source>Added %1.</source>
        <translation>已添加 %1。</translation>
    </message>
    <message>
        <source>Lots that have started keep the revision that they started with.</source>
        <translation>已开始检验的批沿用开始时的版本。</translation>
    </message>
    <message>
        <source>Copy which file?</source>
        <translation>要复制哪个文件？</translation>
    </message>
    <message>
        <source>The part&apos;s file has its geometry and readings. The standard&apos;s has the classes and defect tables.</source>
        <translation>型号文件含几何尺寸和读数，标准文件含类别和缺陷表。</translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation>型号(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Standard</source>
        <translation>标准(&amp;S)</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>另存副本</translation>
    </message>
    <message>
        <source>Saved. Edit it, and add it here.</source>
        <translation>已保存。请编辑后在此添加。</translation>
    </message>
    <message>
        <source>A new part needs its own number and ordering_codes. A change to this one needs a new revision.</source>
        <translation>新增型号须修改 number 和 ordering_codes；修改本型号须更新 revision。</translation>
    </message>
    <message>
        <source>Your name, or scan your badge</source>
        <translation>输入姓名或扫描工牌</translation>
    </message>
    <message>
        <source>Secret</source>
        <translation>密码</translation>
    </message>
    <message>
        <source>Sign in  (Enter)</source>
        <translation>登录  (Enter)</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>登录</translation>
    </message>
    <message>
        <source>If you have forgotten your secret, an engineer can give you a new one.</source>
        <translation>如忘记密码，可请工程师重设。</translation>
    </message>
    <message>
        <source>The accounts have changed. Sign in to go on: what you have typed is kept.</source>
        <translation>账户已变更，请登录后继续。已输入的内容会保留。</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>YYYY-MM-DD</translation>
    </message>
    <message>
        <source>Supplier&apos;s lot number</source>
        <translation>供应商批号</translation>
    </message>
    <message>
        <source>Delivery note or order</source>
        <translation>送货单或订单号</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>字码</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>样本量</translation>
    </message>
    <message>
        <source>Start inspection</source>
        <translation>开始检验</translation>
    </message>
    <message>
        <source>Lot %1, a resubmission of %2, is waiting</source>
        <translation>批 %1（%2 的再提交批）待检</translation>
    </message>
    <message>
        <source>Lot %1 is waiting</source>
        <translation>批 %1 待检</translation>
    </message>
    <message>
        <source>Log for later</source>
        <translation>登记待检</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>收货信息</translation>
    </message>
    <message>
        <source>This lot is not logged yet</source>
        <translation>该批尚未登记</translation>
    </message>
    <message>
        <source>Leave, and lose what was typed?</source>
        <translation>离开并放弃已输入的内容？</translation>
    </message>
    <message>
        <source>quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>%1 (all)</source>
        <translation>%1
（全检）</translation>
    </message>
    <message>
        <source>Give the part and the quantity to see the sampling plan.</source>
        <translation>填写型号和数量后显示抽样方案。</translation>
    </message>
    <message>
        <source>Units to draw: %1</source>
        <translation>应抽取 %1 件</translation>
    </message>
    <message>
        <source>No lot can start until corrective action is recorded under Switching.</source>
        <translation>须先在“转移规则”中记录纠正措施，才能开始检验。</translation>
    </message>
    <message>
        <source>This delivery may be logged already</source>
        <translation>这批货可能已经登记</translation>
    </message>
    <message>
        <source>Lot %1 has the same part, supplier, lot number, quantity and date.</source>
        <translation>批 %1 的型号、供应商、批号、数量和日期都相同。</translation>
    </message>
    <message>
        <source>&amp;Log it as another lot</source>
        <translation>登记为另一批(&amp;L)</translation>
    </message>
    <message>
        <source>Who must answer</source>
        <translation>由谁答复</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>根本原因</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>措施</translation>
    </message>
    <message>
        <source>Verification</source>
        <translation>验证</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>负责人</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>期限</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Ask for corrective action</source>
        <translation>要求纠正措施</translation>
    </message>
    <message>
        <source>Raise the request</source>
        <translation>创建要求</translation>
    </message>
    <message>
        <source>Keep it open</source>
        <translation>保持未结</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>结案</translation>
    </message>
    <message>
        <source>Cancel the request</source>
        <translation>取消该要求</translation>
    </message>
    <message>
        <source>Resume inspection on tightened, and close it</source>
        <translation>恢复检验（加严）并结案</translation>
    </message>
    <message>
        <source>Needed to move the date, or to cancel the request</source>
        <translation>改期或取消要求时必填</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>然后</translation>
    </message>
    <message>
        <source>cancelling it would lose your changes: record them first</source>
        <translation>取消会丢失您的更改，请先记录</translation>
    </message>
    <message>
        <source>PDF (*.pdf);;Excel workbook (*.xlsx);;CSV (*.csv);;JSON (*.json)</source>
        <translation>PDF (*.pdf);;Excel 工作簿 (*.xlsx);;CSV (*.csv);;JSON (*.json)</translation>
    </message>
    <message>
        <source>PDF (*.pdf);;Picture (*.png)</source>
        <translation>PDF (*.pdf);;图片 (*.png)</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Lan&amp;guage:</source>
        <translation>语言(&amp;G)：</translation>
    </message>
    <message>
        <source>The label is saved.</source>
        <translation>标签已保存。</translation>
    </message>
    <message>
        <source>The report is saved.</source>
        <translation>报告已保存。</translation>
    </message>
    <message>
        <source>Report settings</source>
        <translation>报告设置</translation>
    </message>
    <message>
        <source>These hold for everyone who uses this database.</source>
        <translation>这些设置对使用此数据库的所有人生效。</translation>
    </message>
    <message>
        <source>Factory&apos;s name</source>
        <translation>工厂名称</translation>
    </message>
    <message>
        <source>No logo</source>
        <translation>无徽标</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>选择徽标</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg)</source>
        <translation>图片 (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>Not a picture</source>
        <translation>不是图片</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>纸张</translation>
    </message>
    <message>
        <source>Language of the reports</source>
        <translation>报告语言</translation>
    </message>
    <message>
        <source>Weights of the grade, each from 0 to 100</source>
        <translation>评级权重，各为 0 至 100</translation>
    </message>
    <message>
        <source>Lots accepted</source>
        <translation>批接收率</translation>
    </message>
    <message>
        <source>DPPM</source>
        <translation>DPPM</translation>
    </message>
    <message>
        <source>Corrective action</source>
        <translation>纠正措施</translation>
    </message>
    <message>
        <source>The DPPM that scores 0</source>
        <translation>得 0 分的 DPPM</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Nonconformance report</source>
        <translation>不合格报告</translation>
    </message>
    <message>
        <source>Save %1</source>
        <translation>保存 %1</translation>
    </message>
    <message>
        <source>%1 has ended</source>
        <translation>%1 已结束</translation>
    </message>
    <message>
        <source>Show it, or raise another request on this lot?</source>
        <translation>查看该要求，还是对本批另发一份？</translation>
    </message>
    <message>
        <source>&amp;Show it</source>
        <translation>查看(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Raise another</source>
        <translation>另发一份(&amp;R)</translation>
    </message>
    <message>
        <source>Save the request</source>
        <translation>保存要求</translation>
    </message>
    <message>
        <source>Save the nonconformance report</source>
        <translation>保存不合格报告</translation>
    </message>
    <message>
        <source>Scan a carton&apos;s label at any time  (Ctrl+B)</source>
        <translation>可随时扫描外箱标签  (Ctrl+B)</translation>
    </message>
    <message>
        <source>Map it</source>
        <translation>关联</translation>
    </message>
    <message>
        <source>Carton label</source>
        <translation>外箱标签</translation>
    </message>
    <message>
        <source>This lot is logged already, so the scan was not used.</source>
        <translation>该批已登记，扫描内容未使用。</translation>
    </message>
    <message>
        <source>Unknown code: %1.</source>
        <translation>无法识别的条码：%1。</translation>
    </message>
    <message>
        <source>It counts one carton of %1. Give the whole lot&apos;s quantity.</source>
        <translation>标签数量只是 %1 箱中的一箱，请填写整批数量。</translation>
    </message>
    <message>
        <source>It counts one carton. Give the whole lot&apos;s quantity.</source>
        <translation>标签数量只是一箱，请填写整批数量。</translation>
    </message>
    <message>
        <source>Check what the label has filled in.</source>
        <translation>请核对标签填入的内容。</translation>
    </message>
    <message>
        <source>No part has the code %1. Choose the part, or map the code.</source>
        <translation>没有编码为 %1 的型号。请选择型号，或关联此编码。</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>写入时间</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>No backup yet.</source>
        <translation>还没有备份。</translation>
    </message>
    <message>
        <source>Restore this one</source>
        <translation>恢复此备份</translation>
    </message>
    <message>
        <source>Restore from a file</source>
        <translation>从文件恢复</translation>
    </message>
    <message>
        <source>Back up now</source>
        <translation>立即备份</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Failed verification</source>
        <translation>未通过验证</translation>
    </message>
    <message>
        <source>Replaced by a restore</source>
        <translation>恢复时被替换</translation>
    </message>
    <message>
        <source>From before an upgrade</source>
        <translation>升级前留存</translation>
    </message>
    <message>
        <source>While the window is open, this computer takes a backup each day, and keeps the newest %1.</source>
        <translation>窗口打开期间，本机每天备份一次，保留最新的 %1 份。</translation>
    </message>
    <message>
        <source>This computer takes no backups by itself. Of yours, it keeps the newest %1.</source>
        <translation>本机不自动备份。手动备份保留最新的 %1 份。</translation>
    </message>
    <message>
        <source>Each holds the pictures too, and is verified.</source>
        <translation>每份备份都含图片，并经过验证。</translation>
    </message>
    <message>
        <source>How backups are kept</source>
        <translation>备份方式</translation>
    </message>
    <message>
        <source>Choose a folder on another disk, or a failed disk takes the backups with it. A network share will do.</source>
        <translation>请选择另一块磁盘上的文件夹，否则磁盘损坏时备份会一并丢失。也可使用网络共享。</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>How many to keep</source>
        <translation>保留份数</translation>
    </message>
    <message>
        <source>Take one each day</source>
        <translation>每天备份一次</translation>
    </message>
    <message>
        <source>Find a folder</source>
        <translation>浏览文件夹</translation>
    </message>
    <message>
        <source>the number to keep</source>
        <translation>保留份数</translation>
    </message>
    <message>
        <source>Backing up</source>
        <translation>正在备份</translation>
    </message>
    <message>
        <source>Other stations can go on working.</source>
        <translation>其他工位可继续工作。</translation>
    </message>
    <message>
        <source>The backup is written and verified.</source>
        <translation>备份已写入并通过验证。</translation>
    </message>
    <message>
        <source>The backup is written, but the records fail verification.</source>
        <translation>备份已写入，但记录未通过验证。</translation>
    </message>
    <message>
        <source>Optional: the head at the foot of a report</source>
        <translation>选填：报告页脚的链头</translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Use another database</source>
        <translation>使用其他数据库</translation>
    </message>
    <message>
        <source>Move to a server</source>
        <translation>迁移到服务器</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>验证</translation>
    </message>
    <message>
        <source>Nothing has been recorded yet.</source>
        <translation>还没有任何记录。</translation>
    </message>
    <message>
        <source>Head of the audit trail: %1</source>
        <translation>审计追踪链头：%1</translation>
    </message>
    <message>
        <source>The records are on a server, which stations can share</source>
        <translation>记录存于服务器，可供多个工位共用</translation>
    </message>
    <message>
        <source>The records are in a file on this computer</source>
        <translation>记录存于本机的文件中</translation>
    </message>
    <message>
        <source>It finds any record or picture that was edited, removed or added from outside. With a head from a report, it also proves that nothing up to that report was rewritten.</source>
        <translation>可查出从外部修改、删除或添加的任何记录和图片。填入报告上的链头，还可证明该报告之前的记录未被改写。</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>正在验证</translation>
    </message>
    <message>
        <source>The records are sound, and pass through that head</source>
        <translation>记录完好，且包含该链头</translation>
    </message>
    <message>
        <source>The records are sound</source>
        <translation>记录完好</translation>
    </message>
    <message>
        <source>Lots: %1. Pictures: %2. Rows in all: %3.</source>
        <translation>批数：%1。图片：%2。总行数：%3。</translation>
    </message>
    <message>
        <source>Problems found: %1</source>
        <translation>发现 %1 个问题</translation>
    </message>
    <message>
        <source>Compare with a sound backup, or restore one.</source>
        <translation>请与完好的备份比对，或恢复备份。</translation>
    </message>
    <message>
        <source>Moving the records</source>
        <translation>正在迁移记录</translation>
    </message>
    <message>
        <source>They are verified before and after.</source>
        <translation>迁移前后都会验证。</translation>
    </message>
    <message>
        <source>that was cancelled, and nothing was changed</source>
        <translation>已取消，未作任何更改</translation>
    </message>
    <message>
        <source>Move the records to a server</source>
        <translation>将记录迁移到服务器</translation>
    </message>
    <message>
        <source>They are copied into an empty PostgreSQL database, which this computer then uses. The file is left as it is.</source>
        <translation>记录将复制到一个空的 PostgreSQL 数据库，本机随后改用该数据库。原文件保持不变。</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>迁移</translation>
    </message>
    <message>
        <source>The records are on the server</source>
        <translation>记录已迁移到服务器</translation>
    </message>
    <message>
        <source>Lots: %1. The copy is verified. On each other station, choose the same server under Settings.</source>
        <translation>共 %1 批，副本已通过验证。请在其他各工位的“设置”中选择同一服务器。</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>Badge</source>
        <translation>工牌</translation>
    </message>
    <message>
        <source>New secret</source>
        <translation>重设密码</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>检验员</translation>
    </message>
    <message>
        <source>Quality engineer</source>
        <translation>质量工程师</translation>
    </message>
    <message>
        <source>There are no accounts: names are recorded as typed, and anyone may do anything. Once you add the first quality engineer, everyone has to sign in. That cannot be undone.</source>
        <translation>目前没有账户：姓名按输入记录，任何人都可执行任何操作。添加第一位质量工程师后，所有人都必须登录，且无法撤销。</translation>
    </message>
    <message>
        <source>Only an engineer may release a rejected lot, void a lot, amend a closed one, approve reduced inspection, lift a discontinuation, publish a specification, restore a backup or manage accounts. Keep two engineers: only one can give the other a new secret.</source>
        <translation>只有工程师可以放行不接收批、作废批、更正已结批、批准放宽检验、解除暂停检验、发布规格、恢复备份和管理账户。请保留两位工程师，以便互相重设密码。</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>启用</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>已停用</translation>
    </message>
    <message>
        <source>Add the first engineer</source>
        <translation>添加第一位工程师</translation>
    </message>
    <message>
        <source>Add an account</source>
        <translation>添加账户</translation>
    </message>
    <message>
        <source>Badge, if there is one: scan it</source>
        <translation>工牌（如有，请扫描）</translation>
    </message>
    <message>
        <source>Secret, of %1 characters or more</source>
        <translation>密码，至少 %1 个字符</translation>
    </message>
    <message>
        <source>The same again</source>
        <translation>再输入一次</translation>
    </message>
    <message>
        <source>the two secrets differ</source>
        <translation>两次输入的密码不一致</translation>
    </message>
    <message>
        <source>You will be signed in with it. Keep its secret safe: only another engineer can replace it.</source>
        <translation>您将以此账户登录。请妥善保管密码，只有另一位工程师才能重设。</translation>
    </message>
    <message>
        <source>The name goes on every record, and cannot be changed.</source>
        <translation>姓名会写入每条记录，且不能更改。</translation>
    </message>
    <message>
        <source>The account of %1</source>
        <translation>%1 的账户</translation>
    </message>
    <message>
        <source>An account is never deleted. Disable it when its owner leaves.</source>
        <translation>账户不会被删除。人员离职时请停用。</translation>
    </message>
    <message>
        <source>It may sign in</source>
        <translation>允许登录</translation>
    </message>
    <message>
        <source>A new secret for %1</source>
        <translation>为 %1 重设密码</translation>
    </message>
    <message>
        <source>Anyone may change their own, and an engineer anyone&apos;s.</source>
        <translation>每个人都可更改自己的密码，工程师可更改任何人的。</translation>
    </message>
    <message>
        <source>%1 has a new secret.</source>
        <translation>%1 的密码已重设。</translation>
    </message>
    <message>
        <source>No connection to the database server. What you have typed is kept: save it when this line has gone.</source>
        <translation>未连接到数据库服务器。已输入的内容会保留，请在此提示消失后保存。</translation>
    </message>
    <message>
        <source>The records fail verification. Tell an engineer: Settings (F9) names what is wrong.</source>
        <translation>记录未通过验证。请告知工程师，问题详见设置 (F9)。</translation>
    </message>
    <message>
        <source>The daily backup failed. %1</source>
        <translation>每日备份失败。%1</translation>
    </message>
    <message>
        <source>Nothing has been recorded yet. Every change will be listed here.</source>
        <translation>还没有任何记录。每项更改都会列在这里。</translation>
    </message>
    <message>
        <source>The latest changes, newest first, up to %1. A lot&apos;s own history is under Ctrl+H on that lot.</source>
        <translation>最近的更改，由新到旧，最多 %1 条。某一批的历史可在该批中按 Ctrl+H 查看。</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>数据库</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>审计追踪</translation>
    </message>
    <message>
        <source>The server&apos;s password, if it has one. Only your login on this computer can read it.</source>
        <translation>服务器密码（如有）。只有您在本机的登录账户能读取。</translation>
    </message>
    <message>
        <source>A file on this computer serves one station. Several stations share a PostgreSQL server, such as %1. No records are copied: a new file or an empty database starts empty.</source>
        <translation>本机文件供一个工位使用。多个工位可共用 PostgreSQL 服务器，如 %1。不会复制记录：新文件或空数据库从零开始。</translation>
    </message>
    <message>
        <source>File or server. Leave it empty for the usual file.</source>
        <translation>文件或服务器。留空则使用默认文件。</translation>
    </message>
    <message>
        <source>Find a file</source>
        <translation>浏览文件</translation>
    </message>
    <message>
        <source>Databases (*.db)</source>
        <translation>数据库 (*.db)</translation>
    </message>
    <message>
        <source>Use it</source>
        <translation>使用</translation>
    </message>
    <message>
        <source>Go back to the old records?</source>
        <translation>要改回旧记录吗？</translation>
    </message>
    <message>
        <source>&amp;Go back to them</source>
        <translation>改回旧记录(&amp;G)</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>服务器</translation>
    </message>
    <message>
        <source>Choose a backup</source>
        <translation>选择备份</translation>
    </message>
    <message>
        <source>Backups (*.db);;All files (*)</source>
        <translation>备份 (*.db);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Restore %1?</source>
        <translation>恢复 %1？</translation>
    </message>
    <message>
        <source>The records and the accounts go back to what the backup holds, for every station. What was saved since then leaves them, and is kept in a file among the backups.</source>
        <translation>所有工位的记录和账户都将回到备份时的状态。此后保存的内容会被移出，另存为备份文件夹中的一个文件。</translation>
    </message>
    <message>
        <source>Even if the backup fails verification</source>
        <translation>即使备份未通过验证也恢复</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>restoring</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation>正在恢复</translation>
    </message>
    <message>
        <source>The backup is verified first.</source>
        <translation>会先验证备份。</translation>
    </message>
    <message>
        <source>The backup is restored</source>
        <translation>备份已恢复</translation>
    </message>
    <message>
        <source>Lots: %1.</source>
        <translation>共 %1 批。</translation>
    </message>
    <message>
        <source>What it replaced is kept as %1.</source>
        <translation>被替换的记录已另存为 %1。</translation>
    </message>
    <message>
        <source>Connect the fixture and the camera first, in the first step.</source>
        <translation>请先在第一步连接治具和相机。</translation>
    </message>
    <message>
        <source>Page Down and Page Up change the step.</source>
        <translation>用 PgDown、PgUp 切换步骤。</translation>
    </message>
    <message>
        <source>The calibration is not saved</source>
        <translation>校准尚未保存</translation>
    </message>
    <message>
        <source>The gauge study is not saved</source>
        <translation>量具研究尚未保存</translation>
    </message>
    <message>
        <source>Leave, and lose it?</source>
        <translation>离开并放弃？</translation>
    </message>
    <message>
        <source>The records cannot be read</source>
        <translation>无法读取记录</translation>
    </message>
    <message>
        <source>%1 on the fixture %2, under the camera %3%4</source>
        <translation>%1，治具 %2，相机 %3%4</translation>
    </message>
    <message>
        <source>: simulated</source>
        <translation>（模拟）</translation>
    </message>
    <message>
        <source>Esc cancels.</source>
        <translation>按 Esc 取消。</translation>
    </message>
    <message>
        <source>Take the picture now</source>
        <translation>现在拍摄</translation>
    </message>
    <message>
        <source>Taking the picture</source>
        <translation>正在拍摄</translation>
    </message>
    <message>
        <source>In use: %1, due %2.</source>
        <translation>正在使用：%1，%2 到期。</translation>
    </message>
    <message>
        <source>Scale and lens</source>
        <translation>比例与镜头</translation>
    </message>
    <message>
        <source>Dots</source>
        <translation>圆点</translation>
    </message>
    <message>
        <source>Chessboard</source>
        <translation>棋盘格</translation>
    </message>
    <message>
        <source>Add a tilted view</source>
        <translation>添加倾斜视图</translation>
    </message>
    <message>
        <source>Lay the target flat, at the height of the module&apos;s glass. Dots should fill the frame. A chessboard must be in view whole.</source>
        <translation>将标定板平放在模组玻璃的高度。圆点应铺满画面，棋盘格须完整可见。</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>标定板</translation>
    </message>
    <message>
        <source>Pitch, mm</source>
        <translation>间距 (mm)</translation>
    </message>
    <message>
        <source>Inner corners</source>
        <translation>内角点数</translation>
    </message>
    <message>
        <source>Save it to print</source>
        <translation>保存以便打印</translation>
    </message>
    <message>
        <source>Take the picture</source>
        <translation>拍摄</translation>
    </message>
    <message>
        <source>Add one more tilted view.</source>
        <translation>请再添加一张倾斜视图。</translation>
    </message>
    <message>
        <source>The target covers under half of the frame. Use a larger one, or add views of it near the edges.</source>
        <translation>标定板不足画面的一半。请换用更大的，或在靠近边缘处补拍。</translation>
    </message>
    <message>
        <source>Take the pictures</source>
        <translation>拍摄</translation>
    </message>
    <message>
        <source>It may be left out if the flat field is.</source>
        <translation>若跳过了平场，此步也可跳过。</translation>
    </message>
    <message>
        <source>This step may be left out.</source>
        <translation>此步可以跳过。</translation>
    </message>
    <message>
        <source>Save the calibration</source>
        <translation>保存校准</translation>
    </message>
    <message>
        <source>Due again in</source>
        <translation>有效期</translation>
    </message>
    <message>
        <source>days</source>
        <translation>天</translation>
    </message>
    <message>
        <source>There is nothing to save yet. Take the picture under &quot;Scale and lens&quot; first.</source>
        <translation>还没有可保存的内容。请先在“比例与镜头”中拍摄。</translation>
    </message>
    <message>
        <source>For %1 only</source>
        <translation>仅用于 %1</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>正在保存</translation>
    </message>
    <message>
        <source>the number of days</source>
        <translation>天数</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>已保存为%1</translation>
    </message>
    <message>
        <source>Flat field</source>
        <translation>平场</translation>
    </message>
    <message>
        <source>Fill the frame with an evenly lit, featureless surface, such as opal glass on a light panel. The lens&apos;s darker corners are then evened out.</source>
        <translation>用亮度均匀、没有纹理的表面铺满画面，如灯板上的乳白玻璃，以校正镜头的暗角。</translation>
    </message>
    <message>
        <source>Hot pixels</source>
        <translation>热像素</translation>
    </message>
    <message>
        <source>Cover the lens. Pixels that glow in the dark are then mended in every frame, so that they never pass for bright spots.</source>
        <translation>请盖上镜头。黑暗中发亮的像素将在每帧中修正，以免被误判为亮点。</translation>
    </message>
    <message>
        <source>Keep every frame of every unit: tens of megabytes a unit</source>
        <translation>保留每件的全部图像（每件数十 MB）</translation>
    </message>
    <message>
        <source>Watch a folder…</source>
        <translation>监视文件夹…</translation>
    </message>
    <message>
        <source>Search the network…</source>
        <translation>搜索网络…</translation>
    </message>
    <message>
        <source>While both are connected, Space runs each unit of a lot through the bench. The part chosen here is the one to set up; an inspection uses its own lot&apos;s.</source>
        <translation>两者都连接后，按空格键即可用检测台逐件检测。此处选择的是要调试的型号，检验时使用该批自己的型号。</translation>
    </message>
    <message>
        <source>Fixture&apos;s port</source>
        <translation>治具端口</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>相机</translation>
    </message>
    <message>
        <source>A camera is one of: %1.</source>
        <translation>相机可以是：%1。</translation>
    </message>
    <message>
        <source>A foot switch that does not send Space: click here, and press it</source>
        <translation>若脚踏开关发送的不是空格键：点击此处，再踩一下</translation>
    </message>
    <message>
        <source>Choose, or type its address</source>
        <translation>请选择，或输入其地址</translation>
    </message>
    <message>
        <source>The folder that the camera saves in</source>
        <translation>相机保存图片的文件夹</translation>
    </message>
    <message>
        <source>Search for GenICam cameras?</source>
        <translation>搜索 GenICam 相机？</translation>
    </message>
    <message>
        <source>This sends a broadcast on every network that this computer is on.</source>
        <translation>这会向本机所在的每个网络发送广播。</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>搜索(&amp;S)</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>正在搜索</translation>
    </message>
    <message>
        <source>Cameras found: %1</source>
        <translation>找到 %1 台相机</translation>
    </message>
    <message>
        <source>Disconnecting</source>
        <translation>正在断开</translation>
    </message>
    <message>
        <source>the fixture&apos;s port</source>
        <translation>治具端口</translation>
    </message>
    <message>
        <source>the camera</source>
        <translation>相机</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>正在连接</translation>
    </message>
    <message>
        <source>Sizes spots from</source>
        <translation>可测最小点缺陷</translation>
    </message>
    <message>
        <source>Spots count from</source>
        <translation>点起计直径</translation>
    </message>
    <message>
        <source>Sizes lines from</source>
        <translation>可测最细线缺陷</translation>
    </message>
    <message>
        <source>Lines count from</source>
        <translation>线起计宽度</translation>
    </message>
    <message>
        <source>Fit for it</source>
        <translation>是否适用</translation>
    </message>
    <message>
        <source>Focus and exposure</source>
        <translation>对焦与曝光</translation>
    </message>
    <message>
        <source>As usual for the camera</source>
        <translation>相机默认</translation>
    </message>
    <message>
        <source>Gamma 2.2</source>
        <translation>伽马 2.2</translation>
    </message>
    <message>
        <source>Seat a good unit and light it. Focus on the dots until the sharpness peaks, and set the exposure so that the brightest glass is at 50 to 85 %. Then lock the lens.</source>
        <translation>放入一件良品并点亮。对准点阵调焦至清晰度最高，再调曝光，使玻璃最亮处在 50 至 85 % 之间，然后锁紧镜头。</translation>
    </message>
    <message>
        <source>Light it, or switch it off</source>
        <translation>点亮或关闭</translation>
    </message>
    <message>
        <source>Exposure, ms</source>
        <translation>曝光 (ms)</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>Focus</source>
        <translation>对焦</translation>
    </message>
    <message>
        <source>Enter applies a value. They are kept for this part. An exposure under 20 ms can catch the module&apos;s own scanning as flicker.</source>
        <translation>按 Enter 应用数值，数值按型号保存。曝光短于 20 ms 时，可能把模组自身的扫描拍成闪烁。</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>Switching the module on or off</source>
        <translation>正在切换模组电源</translation>
    </message>
    <message>
        <source>Setting the camera</source>
        <translation>正在设置相机</translation>
    </message>
    <message>
        <source>Gauge study</source>
        <translation>量具研究</translation>
    </message>
    <message>
        <source>Spot, by unit and place in mm</source>
        <translation>点缺陷（件号及位置，mm）</translation>
    </message>
    <message>
        <source>Mean, mm</source>
        <translation>均值，mm</translation>
    </message>
    <message>
        <source>Reference size, for the bias</source>
        <translation>参考尺寸（用于偏倚）</translation>
    </message>
    <message>
        <source>Begin again</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Each appraiser seats the same units again and again, and the camera sizes their spots. Have about ten spots in all, across the sizes that the standard counts.</source>
        <translation>每位评价人反复放置同一组模组，由相机测量其点缺陷。共需约十个点缺陷，尺寸应覆盖标准计入的范围。</translation>
    </message>
    <message>
        <source>Appraisers, with commas between them</source>
        <translation>评价人（用英文逗号分隔）</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>件数</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>试验次数</translation>
    </message>
    <message>
        <source>Tolerance, mm</source>
        <translation>公差 (mm)</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Measure it</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>%1: seat unit %2 afresh, and press Space</source>
        <translation>%1：重新放入第 %2 件，按空格键</translation>
    </message>
    <message>
        <source>Trial %1. This is turn %2 of %3.</source>
        <translation>第 %1 轮试验。这是第 %2 次，共 %3 次。</translation>
    </message>
    <message>
        <source>Bias %L1</source>
        <translation>偏倚 %L1</translation>
    </message>
    <message>
        <source>Store the study</source>
        <translation>保存研究</translation>
    </message>
    <message>
        <source>All readings are taken</source>
        <translation>读数已全部采集</translation>
    </message>
    <message>
        <source>Type the sizes that a measuring microscope gives, if you have them.</source>
        <translation>如有测量显微镜测得的尺寸，请输入。</translation>
    </message>
    <message>
        <source>Begin again, and lose its readings?</source>
        <translation>重新开始并放弃已有读数？</translation>
    </message>
    <message>
        <source>&amp;Begin again</source>
        <translation>重新开始(&amp;B)</translation>
    </message>
    <message>
        <source>optional, in mm</source>
        <translation>选填，mm</translation>
    </message>
    <message>
        <source>the reference size of %L1</source>
        <translation>%L1的参考尺寸</translation>
    </message>
    <message>
        <source>Connect it again in the first step.</source>
        <translation>请在第一步重新连接。</translation>
    </message>
    <message>
        <source>The camera sends no frames.</source>
        <translation>相机没有传来图像。</translation>
    </message>
    <message>
        <source>Save a picture in the camera&apos;s folder to see it here.</source>
        <translation>在相机文件夹中保存一张图片，即可在此显示。</translation>
    </message>
    <message>
        <source>Sharpness: %1 % of the best so far</source>
        <translation>清晰度：目前最佳值的 %1 %</translation>
    </message>
    <message>
        <source>good</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>dark, as it should be</source>
        <translation>全黑，符合要求</translation>
    </message>
    <message>
        <source>cover the lens</source>
        <translation>请盖上镜头</translation>
    </message>
    <message>
        <source>clipped where red, so shorten the exposure</source>
        <translation>红色处过曝，请缩短曝光</translation>
    </message>
    <message>
        <source>shorten the exposure</source>
        <translation>请缩短曝光</translation>
    </message>
    <message>
        <source>lengthen the exposure</source>
        <translation>请延长曝光</translation>
    </message>
    <message>
        <source>Brightest: %1 %, %2</source>
        <translation>最亮处：%1 %，%2</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Units measured</source>
        <translation>测量件数</translation>
    </message>
    <message>
        <source>Save its report</source>
        <translation>保存其报告</translation>
    </message>
    <message>
        <source>Calibrations</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>Gauge studies</source>
        <translation>量具研究</translation>
    </message>
    <message>
        <source>, overdue</source>
        <translation>，已逾期</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>No camera has been calibrated yet.</source>
        <translation>还没有校准过相机。</translation>
    </message>
    <message>
        <source>Lots measured under %1: %2</source>
        <translation>使用%1 测量的批数：%2</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>另存为 PDF</translation>
    </message>
    <message>
        <source>That could not be done</source>
        <translation>操作未能完成</translation>
    </message>
    <message>
        <source>The records are gone</source>
        <translation>记录已丢失</translation>
    </message>
    <message>
        <source>%1 is missing or empty, but it has backups.</source>
        <translation>%1 不存在或为空，但它有备份。</translation>
    </message>
    <message>
        <source>&amp;Restore a backup</source>
        <translation>恢复备份(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Start with no records</source>
        <translation>从空记录开始(&amp;S)</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>The records cannot be opened</source>
        <translation>无法打开记录</translation>
    </message>
    <message>
        <source>&amp;Try again</source>
        <translation>重试(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Use another database</source>
        <translation>使用其他数据库(&amp;U)</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>缺陷</translation>
    </message>
    <message>
        <source>Behind the figure</source>
        <translation>数据明细</translation>
    </message>
    <message>
        <source>Open the unit</source>
        <translation>打开该件</translation>
    </message>
    <message>
        <source>The newest %1 of %2 lots are shown.</source>
        <translation>共 %2 批，仅显示最新的 %1 批。</translation>
    </message>
    <message>
        <source>Lots: %1. Enter goes on to a lot&apos;s units.</source>
        <translation>共 %1 批。按 Enter 查看该批各件。</translation>
    </message>
    <message>
        <source>Open the lot</source>
        <translation>打开该批</translation>
    </message>
    <message>
        <source>No unit of this lot had a finding.</source>
        <translation>该批各件均未发现缺陷。</translation>
    </message>
    <message>
        <source>No picture was taken.</source>
        <translation>未拍摄图片。</translation>
    </message>
    <message>
        <source>Its pictures are on the unit&apos;s own screen.</source>
        <translation>图片见该件的检验界面。</translation>
    </message>
    <message>
        <source>Clause %1: %2; limit: %3. %4</source>
        <translation>条款 %1：%2；限值：%3。%4</translation>
    </message>
    <message>
        <source> The unit fails on “%1”.</source>
        <translation>该件因“%1”不合格。</translation>
    </message>
    <message>
        <source> Simulated.</source>
        <translation>模拟。</translation>
    </message>
    <message>
        <source>Any date</source>
        <translation>不限日期</translation>
    </message>
    <message>
        <source>Last 12 months</source>
        <translation>最近 12 个月</translation>
    </message>
    <message>
        <source>This month</source>
        <translation>本月</translation>
    </message>
    <message>
        <source>Last month</source>
        <translation>上月</translation>
    </message>
    <message>
        <source>This quarter</source>
        <translation>本季度</translation>
    </message>
    <message>
        <source>Last quarter</source>
        <translation>上季度</translation>
    </message>
    <message>
        <source>This year</source>
        <translation>今年</translation>
    </message>
    <message>
        <source>Last year</source>
        <translation>去年</translation>
    </message>
    <message>
        <source>All records</source>
        <translation>全部记录</translation>
    </message>
    <message>
        <source>Other dates</source>
        <translation>其他日期</translation>
    </message>
    <message>
        <source>Received (Ctrl+D)</source>
        <translation>收货日期 (Ctrl+D)</translation>
    </message>
    <message>
        <source>to</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>汇总</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>Pareto</source>
        <translation>排列图</translation>
    </message>
    <message>
        <source>p chart</source>
        <translation>控制图</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>分布图</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>纠正要求</translation>
    </message>
    <message>
        <source>All parts</source>
        <translation>全部型号</translation>
    </message>
    <message>
        <source>Process average, %</source>
        <translation>过程平均 (%)</translation>
    </message>
    <message>
        <source>Graded on</source>
        <translation>评级项目</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>No switch has occurred.</source>
        <translation>未发生过转移。</translation>
    </message>
    <message>
        <source>The last %1 switches</source>
        <translation>最近 %1 次转移</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>转移</translation>
    </message>
    <message>
        <source>No corrective action request is open, and none was raised on a lot of this period. A request is raised on the screen of a rejected lot.</source>
        <translation>没有未结的纠正措施要求，本期的批也未发出过要求。可在不接收批的界面上发出。</translation>
    </message>
    <message>
        <source>Open the request  (Enter)</source>
        <translation>打开要求  (Enter)</translation>
    </message>
    <message>
        <source>Click a bar or a point, or use the arrows and Enter.</source>
        <translation>点击柱或点，或使用方向键和 Enter。</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>无数据</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>等级</translation>
    </message>
    <message>
        <source>A supplier appears here once a lot of theirs is logged.</source>
        <translation>登记某供应商的批后，该供应商会显示在这里。</translation>
    </message>
    <message>
        <source>Save the scorecard</source>
        <translation>保存评分卡</translation>
    </message>
    <message>
        <source>Save the ranking</source>
        <translation>保存排名</translation>
    </message>
    <message>
        <source>Alt+1 to 8: tabs. Ctrl+T: next part. Esc: the list.</source>
        <translation>Alt+1 至 8：切换页签。Ctrl+T：下一型号。Esc：回到列表。</translation>
    </message>
    <message>
        <source>Ranked with simulated lots</source>
        <translation>排名含模拟批</translation>
    </message>
    <message>
        <source>Overdue requests: %1</source>
        <translation>逾期的要求：%1</translation>
    </message>
    <message>
        <source>Next lot</source>
        <translation>下一批</translation>
    </message>
    <message>
        <source>Approve reduced</source>
        <translation>批准放宽</translation>
    </message>
    <message>
        <source>Confirm, as the quality engineer, that production is steady.</source>
        <translation>请以质量工程师身份确认生产稳定。</translation>
    </message>
    <message>
        <source>Return to normal</source>
        <translation>恢复正常检验</translation>
    </message>
    <message>
        <source>For example, because production has become irregular.</source>
        <translation>例如因为生产不稳定。</translation>
    </message>
    <message>
        <source>Record corrective action</source>
        <translation>记录纠正措施</translation>
    </message>
    <message>
        <source>Say what the supplier has done. Inspection resumes on tightened.</source>
        <translation>请说明供应商采取的措施。检验将从加严检验恢复。</translation>
    </message>
    <message>
        <source>Each supplier&apos;s part appears here once a lot of it is logged.</source>
        <translation>登记批之后，各供应商的型号会显示在这里。</translation>
    </message>
    <message>
        <source>Severity follows each class&apos;s history by itself. The three moves below need an engineer, and apply to the selected class.</source>
        <translation>严格度按各类别的历史自动转移。下面三项操作须由工程师执行，作用于所选类别。</translation>
    </message>
    <message>
        <source>Discontinued</source>
        <translation>暂停检验</translation>
    </message>
    <message>
        <source>Wiped: shoot again</source>
        <translation>已擦拭：重拍</translation>
    </message>
    <message>
        <source>Contrast and colour were not compared. Teach good units under Bench (F8).</source>
        <translation>未比对对比度和颜色。请在检测台 (F8) 示教良品。</translation>
    </message>
    <message>
        <source>Good units</source>
        <translation>良品</translation>
    </message>
    <message>
        <source>any content</source>
        <translation>任意内容</translation>
    </message>
    <message>
        <source>Pictures after wiping</source>
        <translation>擦拭后的图片</translation>
    </message>
    <message>
        <source>The marks that you kept, dropped, resized, added or wiped will be replaced by what the camera finds.</source>
        <translation>已保留、排除、改过尺寸、添加或擦除的标记，将被相机的测量结果取代。</translation>
    </message>
    <message>
        <source>Before wiping</source>
        <translation>擦拭前</translation>
    </message>
    <message>
        <source>Hatched: not seen. Check it by eye</source>
        <translation>阴影区：未能看清，请目视检查</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>排除</translation>
    </message>
    <message>
        <source>%1 in doubt. Keep, resize or drop mark %2</source>
        <translation>%1 处存疑。请保留、改尺寸或排除标记 %2</translation>
    </message>
    <message>
        <source>stayed after wiping</source>
        <translation>擦拭后仍在</translation>
    </message>
    <message>
        <source>From before the wiping</source>
        <translation>来自擦拭前</translation>
    </message>
    <message>
        <source>A close-up of this finding</source>
        <translation>此缺陷的显微图</translation>
    </message>
    <message>
        <source>The dots in the close-up give its scale.</source>
        <translation>比例由显微图中的点阵得出。</translation>
    </message>
    <message>
        <source>Close-up</source>
        <translation>显微图</translation>
    </message>
    <message>
        <source>This unit is no longer on the bench</source>
        <translation>该件已不在检测台上</translation>
    </message>
    <message>
        <source>This unit has no pictures from before the wiping</source>
        <translation>该件没有擦拭前的图片</translation>
    </message>
    <message>
        <source>A close-up sizes a spot, a line or a pin hole</source>
        <translation>显微图用于测量点、线或针孔</translation>
    </message>
    <message>
        <source>Go to its criterion first.</source>
        <translation>请先转到相应的检验项目。</translation>
    </message>
    <message>
        <source>It was dust, and went with wiping</source>
        <translation>是灰尘，已擦除</translation>
    </message>
    <message>
        <source>Review: keep, resize or drop the mark under Pictures</source>
        <translation>待复核：请在“图片”中保留、改尺寸或排除该标记</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>示教</translation>
    </message>
    <message>
        <source>Teach the seated unit</source>
        <translation>示教已装入的件</translation>
    </message>
    <message>
        <source>From pictures</source>
        <translation>用图片示教</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Teach %1 good units, each a different one and wiped clean. The station learns the light, the lens and how good units vary, and then asks less often. Start again after moving the camera or the lamp.</source>
        <translation>请示教 %1 件不同的良品，并先擦拭干净。本工位由此掌握光照、镜头和良品之间的差异，此后需要复核的情况会减少。移动相机或灯后，请重新开始。</translation>
    </message>
    <message>
        <source>%1 of %2 good units taught</source>
        <translation>已示教良品 %1 / %2 件</translation>
    </message>
    <message>
        <source>%1 good units taught, of at most %2</source>
        <translation>已示教良品 %1 件，最多 %2 件</translation>
    </message>
    <message>
        <source>Good unit %1</source>
        <translation>良品 %1</translation>
    </message>
    <message>
        <source>In use: %1. Last taught %2 by %3, with %4.</source>
        <translation>使用中：%1。最近一次由 %3 于 %2 示教，使用 %4。</translation>
    </message>
    <message>
        <source>Until a unit is taught, contrast and colour are compared with the approval sample of %1.</source>
        <translation>示教之前，对比度和颜色与 %1 的承认样品比对。</translation>
    </message>
    <message>
        <source>Until a unit is taught, whatever may be glow or reflection goes to review.</source>
        <translation>示教之前，凡可能是光晕或反光之处都需复核。</translation>
    </message>
    <message>
        <source>Good unit %1 is taught. Take the next</source>
        <translation>良品 %1 已示教。请换下一件</translation>
    </message>
    <message>
        <source>Good unit %1 is taught. That is enough</source>
        <translation>良品 %1 已示教。数量已足够</translation>
    </message>
    <message>
        <source>The camera would have asked: %1</source>
        <translation>相机原本会要求复核：%1</translation>
    </message>
    <message>
        <source>Running the good unit</source>
        <translation>正在检测良品</translation>
    </message>
    <message>
        <source>Start teaching %1 again</source>
        <translation>重新示教 %1</translation>
    </message>
    <message>
        <source>The units taught so far no longer serve. They stay on record.</source>
        <translation>此前示教的良品不再使用，但仍保留在记录中。</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
</context>
</TS>
