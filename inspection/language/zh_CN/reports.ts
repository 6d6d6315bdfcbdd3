<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>reports</name>
    <message>
        <source>a printer cannot draw a target finer than 0.5 mm. Buy one on glass or film</source>
        <translation>打印机无法打印细于 0.5 mm 的标定板。请购买玻璃或菲林标定板</translation>
    </message>
    <message>
        <source>the target does not fit the page. Give a smaller pitch</source>
        <translation>标定板超出页面。请减小间距</translation>
    </message>
    <message>
        <source>Calibration target: Chessboard of %1 x %2 inner corners, %3 mm apart</source>
        <translation>标定板：棋盘格，%1 x %2 个内角点，间距 %3 mm</translation>
    </message>
    <message>
        <source>Calibration target: Dots, %1 mm apart</source>
        <translation>标定板：圆点，间距 %1 mm</translation>
    </message>
    <message>
        <source>Lotgate calibration target</source>
        <translation>Lotgate 标定板</translation>
    </message>
    <message>
        <source>Print at 100 %, not &quot;fit to page&quot;. Both rules should measure 100.0 mm. If they differ from that by the same amount, enter the pitch times the measured length over 100. If they differ from each other by over 0.2 mm, use another printer. Glue the target to glass or metal, and lay it at the height of the module&apos;s glass.</source>
        <translation>请按 100 % 打印，勿选“适合页面”。两条标尺均应为 100.0 mm。若两者偏差相同，请输入“间距 × 实测长度 ÷ 100”。若两者相差超过 0.2 mm，请换一台打印机。将标定板粘在玻璃或金属上，放置在模组玻璃的高度。</translation>
    </message>
    <message>
        <source>Under 10 % is acceptable, and over 30 % is not.</source>
        <translation>低于 10 % 可接受，高于 30 % 不可接受。</translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>These readings come from the simulated bench, and say nothing of a real camera.</source>
        <translation>这些读数来自模拟检测台，不代表真实相机。</translation>
    </message>
    <message>
        <source>Spot diameters on %1, with the camera %2 and calibration %3</source>
        <translation>%1 上的点缺陷直径，相机 %2，校准记录 %3</translation>
    </message>
    <message>
        <source>Spot diameters on %1, with the camera %2 and no calibration</source>
        <translation>%1 上的点缺陷直径，相机 %2，未校准</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Readings from a file</source>
        <translation>来自文件的读数</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>试验设计</translation>
    </message>
    <message>
        <source>Appraisers</source>
        <translation>评价人</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>偏倚</translation>
    </message>
    <message>
        <source>%1, at 95 %</source>
        <translation>%1（95 % 置信水平）</translation>
    </message>
    <message>
        <source>Not known: no defect has a reference size</source>
        <translation>未知：所有缺陷均无参考尺寸</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>记录时间</translation>
    </message>
    <message>
        <source>%1 by %2 at %3</source>
        <translation>%1，%2，工位 %3</translation>
    </message>
    <message>
        <source>Repeatability</source>
        <translation>重复性</translation>
    </message>
    <message>
        <source>Reproducibility</source>
        <translation>再现性</translation>
    </message>
    <message>
        <source>Between defects</source>
        <translation>缺陷间</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>Where the scatter comes from</source>
        <translation>变差来源</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Deviation, µm</source>
        <translation>标准差，µm</translation>
    </message>
    <message>
        <source>% of tolerance</source>
        <translation>占公差 %</translation>
    </message>
    <message>
        <source>% of variation</source>
        <translation>占总变差 %</translation>
    </message>
    <message>
        <source>% of variance</source>
        <translation>方差贡献 %</translation>
    </message>
    <message>
        <source>With one appraiser, reproducibility is not assessed, and GRR is repeatability alone.</source>
        <translation>只有一名评价人，未评估再现性，GRR 仅含重复性。</translation>
    </message>
    <message>
        <source>The share of the tolerance is six standard deviations over it. Distinct categories are 1.41 times the deviation between defects over that of GRR.</source>
        <translation>占公差比为 6 倍标准差除以公差。可区分类别数为缺陷间标准差除以 GRR 标准差，再乘以 1.41。</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>缺陷</translation>
    </message>
    <message>
        <source>Interaction</source>
        <translation>交互作用</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>重复</translation>
    </message>
    <message>
        <source>Analysis of variance</source>
        <translation>方差分析</translation>
    </message>
    <message>
        <source>Freedom</source>
        <translation>自由度</translation>
    </message>
    <message>
        <source>Sum of squares, µm²</source>
        <translation>平方和，µm²</translation>
    </message>
    <message>
        <source>Mean square, µm²</source>
        <translation>均方，µm²</translation>
    </message>
    <message>
        <source>Crossed design with random effects, as in the AIAG manual, 4th edition.</source>
        <translation>随机效应交叉设计，依据 AIAG 手册第 4 版。</translation>
    </message>
    <message>
        <source>The interaction is not significant at 0.25, so it is pooled with the repeats.</source>
        <translation>交互作用在 0.25 水平下不显著，已并入重复误差。</translation>
    </message>
    <message>
        <source>The interaction is significant at 0.25, and counts in reproducibility.</source>
        <translation>交互作用在 0.25 水平下显著，计入再现性。</translation>
    </message>
    <message>
        <source>Each reading against its defect&apos;s reference, or else its mean</source>
        <translation>各读数与缺陷参考值（无则取均值）之差</translation>
    </message>
    <message>
        <source>The defects</source>
        <translation>各缺陷</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>缺陷</translation>
    </message>
    <message>
        <source>Mean, mm</source>
        <translation>均值，mm</translation>
    </message>
    <message>
        <source>Reference, mm</source>
        <translation>参考值，mm</translation>
    </message>
    <message>
        <source>The readings</source>
        <translation>全部读数</translation>
    </message>
    <message>
        <source>Appraiser</source>
        <translation>评价人</translation>
    </message>
    <message>
        <source>Each trial, mm</source>
        <translation>各次测量，mm</translation>
    </message>
    <message>
        <source>GRR is %1 % of the %2 mm tolerance, with 1 distinct category.</source>
        <translation>GRR 占 %2 mm 公差的 %1 %，可区分类别数为 1。</translation>
    </message>
    <message>
        <source>GRR is %1 % of the %2 mm tolerance, with %3 distinct categories.</source>
        <translation>GRR 占 %2 mm 公差的 %1 %，可区分类别数为 %3。</translation>
    </message>
    <message>
        <source>a gauge study is written as a PDF, so the file&apos;s name must end in .pdf</source>
        <translation>量具研究以 PDF 输出，文件名须以 .pdf 结尾</translation>
    </message>
    <message>
        <source>Gauge study %1</source>
        <translation>量具研究 %1</translation>
    </message>
    <message>
        <source>Bias, repeatability and reproducibility</source>
        <translation>偏倚、重复性与再现性</translation>
    </message>
    <message>
        <source>Zone A %1 in %2</source>
        <translation>A 区 %1，外形 %2</translation>
    </message>
    <message>
        <source>Defects per hundred units (Poisson model)</source>
        <translation>每百单位不合格数（泊松模型）</translation>
    </message>
    <message>
        <source>Percent defective in the lot (binomial model)</source>
        <translation>批不合格品百分数（二项模型）</translation>
    </message>
    <message>
        <source>Percent defective in the lot (hypergeometric model)</source>
        <translation>批不合格品百分数（超几何模型）</translation>
    </message>
    <message>
        <source>Chance of acceptance, %</source>
        <translation>接收概率，%</translation>
    </message>
    <message>
        <source>Unit %1, mark %2</source>
        <translation>第 %1 件，标记 %2</translation>
    </message>
    <message>
        <source>Close-ups</source>
        <translation>局部放大图</translation>
    </message>
    <message>
        <source>The outline and the sizes are the camera&apos;s, with 95 % uncertainties.</source>
        <translation>轮廓和尺寸由相机测得，不确定度为 95 % 置信水平。</translation>
    </message>
    <message>
        <source>Not shown: %L1.</source>
        <translation>未列出：%L1。</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>未测量</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>All passed</source>
        <translation>全部通过</translation>
    </message>
    <message>
        <source>Camera: %L1</source>
        <translation>相机：%L1</translation>
    </message>
    <message>
        <source>mark %1 (%L2)</source>
        <translation>标记 %1（%L2）</translation>
    </message>
    <message>
        <source>Dismissed by the inspector: %L1</source>
        <translation>检验员已排除：%L1</translation>
    </message>
    <message>
        <source>Left to the inspector&apos;s eye: %L1</source>
        <translation>留待检验员目检：%L1</translation>
    </message>
    <message>
        <source>unit %1</source>
        <translation>第 %1 件</translation>
    </message>
    <message>
        <source>units %1</source>
        <translation>第 %1 件</translation>
    </message>
    <message>
        <source>every unit</source>
        <translation>每一件</translation>
    </message>
    <message>
        <source>On %L1, the bench with the camera %2 judged: %L3. The inspector judged the rest.</source>
        <translation>对%L1，配相机 %2 的检测台判定了：%L3。其余项目由检验员判定。</translation>
    </message>
    <message>
        <source>The fixture or the camera was a simulator for %L1 of this lot. Its results say nothing of real modules.</source>
        <translation>本批有 %L1使用了模拟治具或模拟相机，其结果不代表真实模组。</translation>
    </message>
    <message>
        <source>Fixture and camera</source>
        <translation>治具与相机</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>件号</translation>
    </message>
    <message>
        <source>Electrical checks</source>
        <translation>电气检查</translation>
    </message>
    <message>
        <source>Pictures, by the start of their SHA-256</source>
        <translation>图片（SHA-256 前几位）</translation>
    </message>
    <message>
        <source>%1 of %L2, against %3 of %4</source>
        <translation>%L2中有 %1 件，上期为 %4 件中有 %3 件</translation>
    </message>
    <message>
        <source>“%L1” became more common: %L2.</source>
        <translation>“%L1”增多：%L2。</translation>
    </message>
    <message>
        <source>“%L1” became less common: %L2.</source>
        <translation>“%L1”减少：%L2。</translation>
    </message>
    <message>
        <source>%L1 is unchanged at %2.</source>
        <translation>%L1 不变，为 %2。</translation>
    </message>
    <message>
        <source>%L1 rose from %2 to %3.</source>
        <translation>%L1 由 %2 升至 %3。</translation>
    </message>
    <message>
        <source>%L1 fell from %2 to %3.</source>
        <translation>%L1 由 %2 降至 %3。</translation>
    </message>
    <message>
        <source>%L1 is %2 against %3 before, a difference that chance could explain.</source>
        <translation>%L1 为 %2，上期为 %3，差异可能出于偶然。</translation>
    </message>
    <message>
        <source>There is no period before this one to compare with.</source>
        <translation>没有可供比较的上一期。</translation>
    </message>
    <message>
        <source>Too few lots to compare: %1 in this period and %2 in the one before, %L3. Each needs %4.</source>
        <translation>批数太少，无法比较：本期 %1 批，上期（%L3）%2 批。每期至少需要 %4 批。</translation>
    </message>
    <message>
        <source>The period before, %L1, had %L2.</source>
        <translation>上期（%L1）共 %L2。</translation>
    </message>
    <message>
        <source>The acceptance rate</source>
        <translation>批接收率</translation>
    </message>
    <message>
        <source>Lots accepted</source>
        <translation>批接收率</translation>
    </message>
    <message>
        <source>%1 of %L2</source>
        <translation>%1 / %L2</translation>
    </message>
    <message>
        <source>%1, where 0 scores 100 and %2 scores 0</source>
        <translation>%1（0 得 100 分，%2 得 0 分）</translation>
    </message>
    <message>
        <source>Corrective action</source>
        <translation>纠正措施</translation>
    </message>
    <message>
        <source>None has fallen due, so it is left out</source>
        <translation>尚无到期项，不计入</translation>
    </message>
    <message>
        <source>%1 of %L2 closed in time</source>
        <translation>按期关闭 %1 / %L2</translation>
    </message>
    <message>
        <source>above the limit</source>
        <translation>高于控制限</translation>
    </message>
    <message>
        <source>below the limit</source>
        <translation>低于控制限</translation>
    </message>
    <message>
        <source>run above the centre</source>
        <translation>连续高于中心线</translation>
    </message>
    <message>
        <source>the start of the period</source>
        <translation>期间起始日</translation>
    </message>
    <message>
        <source>the end of the period</source>
        <translation>期间截止日</translation>
    </message>
    <message>
        <source>the period ends on %1, before it starts on %2</source>
        <translation>期间截止日 %1 早于起始日 %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>自 %1 起</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>截至 %1</translation>
    </message>
    <message>
        <source>at any date</source>
        <translation>不限日期</translation>
    </message>
    <message>
        <source>These are the demo&apos;s made-up lots, and say nothing of real modules.</source>
        <translation>这些是演示用的虚构批，不代表真实模组。</translation>
    </message>
    <message>
        <source>A simulated bench had a part in %1 of the period&apos;s %L2. What it found says nothing of real modules.</source>
        <translation>本期 %L2中有 %1 批用到模拟检测台，其结果不代表真实模组。</translation>
    </message>
    <message>
        <source>No lot of the period was simulated, but the severity and any comparison rest on a history with %L1.</source>
        <translation>本期没有模拟批，但严格度和各项比较所依据的历史中含有 %L1。</translation>
    </message>
    <message>
        <source>A corrective action request concerns a lot that was inspected on a simulated bench.</source>
        <translation>有一项纠正措施要求涉及在模拟检测台上检验的批。</translation>
    </message>
    <message>
        <source>No lot of this supplier was simulated, but the rank rests on simulated lots of others.</source>
        <translation>该供应商没有模拟批，但排名涉及其他供应商的模拟批。</translation>
    </message>
    <message>
        <source>Unit %1 (%L2) conforms.</source>
        <translation>第 %1 件（%L2）合格。</translation>
    </message>
    <message>
        <source>Unit %1 (%L2) is nonconforming and set aside. %L3</source>
        <translation>第 %1 件（%L2）不合格，已隔离。%L3</translation>
    </message>
    <message>
        <source>Mark %1 on the pictures: %L2; %L3</source>
        <translation>图中标记 %1：%L2；%L3</translation>
    </message>
    <message>
        <source>Together</source>
        <translation>合并判定</translation>
    </message>
    <message>
        <source>Defect map</source>
        <translation>缺陷分布图</translation>
    </message>
    <message>
        <source>Numbers are units; one that has no room is left out. Positions are in millimetres from the top left of zone A.</source>
        <translation>数字为件号，位置不够时省略。坐标以 A 区左上角为原点，单位为毫米。</translation>
    </message>
    <message>
        <source>Not shown: %L1 with no position.</source>
        <translation>未显示：%L1（未记录位置）。</translation>
    </message>
    <message>
        <source>How clause %L1 is read: %L2</source>
        <translation>条款 %L1 的解释：%L2</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>缺陷</translation>
    </message>
    <message>
        <source>%L1 inspected: %2 with no finding, %3 with findings within the limits, and %4 nonconforming.</source>
        <translation>已检 %L1：%2 件无缺陷，%3 件有缺陷但在限值内，%4 件不合格。</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>检验项目</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>条款</translation>
    </message>
    <message>
        <source>Zone, place</source>
        <translation>区域、位置</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>cannot make the barcode: %1</source>
        <translation>无法生成条码：%1</translation>
    </message>
    <message>
        <source>%1 (SIMULATED)</source>
        <translation>%1（模拟）</translation>
    </message>
    <message>
        <source>Under inspection. Do not use.</source>
        <translation>检验中，禁止使用。</translation>
    </message>
    <message>
        <source>Waiting for inspection. Do not use.</source>
        <translation>待检，禁止使用。</translation>
    </message>
    <message>
        <source>No disposition yet. Do not use.</source>
        <translation>尚未处置，禁止使用。</translation>
    </message>
    <message>
        <source>No disposition yet.</source>
        <translation>尚未处置。</translation>
    </message>
    <message>
        <source>By concession: %L1</source>
        <translation>让步接收：%L1</translation>
    </message>
    <message>
        <source>Disposition: %L1</source>
        <translation>处置：%L1</translation>
    </message>
    <message>
        <source>Lot %1</source>
        <translation>批 %1</translation>
    </message>
    <message>
        <source>Received %1, decided %2 by %3</source>
        <translation>%1 收货，%2 由 %3 判定</translation>
    </message>
    <message>
        <source>Received %1</source>
        <translation>%1 收货</translation>
    </message>
    <message>
        <source>%1, printed %2</source>
        <translation>%1，打印于 %2</translation>
    </message>
    <message>
        <source>Status label of lot %1</source>
        <translation>批 %1 的状态标签</translation>
    </message>
    <message>
        <source>a label&apos;s name must end in .pdf or .png, not %1</source>
        <translation>标签文件名须以 .pdf 或 .png 结尾，不能是 %1</translation>
    </message>
    <message>
        <source>None recorded</source>
        <translation>未记录</translation>
    </message>
    <message>
        <source>%L1, by concession (%L2)</source>
        <translation>%L1，让步接收（%L2）</translation>
    </message>
    <message>
        <source>Reason: %1</source>
        <translation>原因：%1</translation>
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
        <source>Part</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>批量</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>收货日期</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>单据号</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Resubmission</source>
        <translation>再提交批</translation>
    </message>
    <message>
        <source>Of the rejected lot %1</source>
        <translation>原不接收批为 %1</translation>
    </message>
    <message>
        <source>Disposition</source>
        <translation>处置</translation>
    </message>
    <message>
        <source>Note: %L1</source>
        <translation>备注：%L1</translation>
    </message>
    <message>
        <source>%1, by %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>%1, lot %2, from %3</source>
        <translation>%1，批号 %2，供应商 %3</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>批</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Decided</source>
        <translation>判定时间</translation>
    </message>
    <message>
        <source>Decided by</source>
        <translation>判定人</translation>
    </message>
    <message>
        <source>Units inspected</source>
        <translation>已检件数</translation>
    </message>
    <message>
        <source>Nonconforming units</source>
        <translation>不合格件数</translation>
    </message>
    <message>
        <source>Resubmission of</source>
        <translation>再提交的原批</translation>
    </message>
    <message>
        <source>Concession</source>
        <translation>让步接收</translation>
    </message>
    <message>
        <source>Specification</source>
        <translation>检验规范</translation>
    </message>
    <message>
        <source>Its SHA-256</source>
        <translation>规范的 SHA-256</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>件数</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Conforms</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Counted in</source>
        <translation>计入类别</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>检验员</translation>
    </message>
    <message>
        <source>On a simulator</source>
        <translation>使用模拟器</translation>
    </message>
    <message>
        <source>Criterion id</source>
        <translation>检验项目代码</translation>
    </message>
    <message>
        <source>Length, mm</source>
        <translation>长，mm</translation>
    </message>
    <message>
        <source>Width, mm</source>
        <translation>宽，mm</translation>
    </message>
    <message>
        <source>Uncertainty (95 %), mm</source>
        <translation>不确定度（95 %），mm</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Broken limits</source>
        <translation>超限项</translation>
    </message>
    <message>
        <source>Class id</source>
        <translation>类别代码</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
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
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Not stated (by hand)</source>
        <translation>未给出（人工测量）</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>严格度</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>样本量</translation>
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
        <source>Inspected</source>
        <translation>已检</translation>
    </message>
    <message>
        <source>Defectives</source>
        <translation>不合格品数</translation>
    </message>
    <message>
        <source>Inspection report on lot %1</source>
        <translation>批 %1 的检验报告</translation>
    </message>
    <message>
        <source>Nonconformance report on lot %1</source>
        <translation>批 %1 的不合格报告</translation>
    </message>
    <message>
        <source>The lot is void, and counts for nothing.</source>
        <translation>该批已作废，不计入任何统计。</translation>
    </message>
    <message>
        <source>Positions are from the top left of zone A. An uncertainty is the camera&apos;s, of a line&apos;s width or a point&apos;s mean diameter; a size that the inspector gave has none.</source>
        <translation>坐标以 A 区左上角为原点。不确定度由相机给出，针对线缺陷的宽度或点缺陷的平均直径；检验员给出的尺寸没有不确定度。</translation>
    </message>
    <message>
        <source>Unit %1, finding %2</source>
        <translation>第 %1 件，缺陷 %2</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>区域 %1</translation>
    </message>
    <message>
        <source>%L1, together</source>
        <translation>%L1（合并判定）</translation>
    </message>
    <message>
        <source>Unit %1</source>
        <translation>第 %1 件</translation>
    </message>
    <message>
        <source>No close-up was taken.</source>
        <translation>未拍摄局部放大图。</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>缺陷</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>不确定度</translation>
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
        <source>Raised</source>
        <translation>提出时间</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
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
        <source>Closed</source>
        <translation>已关闭</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>lot %1 is %L2, and only a rejected lot has a nonconformance report</source>
        <translation>批 %1 的状态为“%L2”，只有不接收的批才有不合格报告</translation>
    </message>
    <message>
        <source>Nonconformance report</source>
        <translation>不合格报告</translation>
    </message>
    <message>
        <source>%1, on record %2</source>
        <translation>%1，对应记录 %2</translation>
    </message>
    <message>
        <source>REJECTED</source>
        <translation>不接收</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>检验结果</translation>
    </message>
    <message>
        <source>%1 nonconforming in %L2</source>
        <translation>%L2中有 %1 件不合格</translation>
    </message>
    <message>
        <source>Clauses</source>
        <translation>依据条款</translation>
    </message>
    <message>
        <source>Sampling, by MIL-STD-105E</source>
        <translation>抽样（依据 MIL-STD-105E）</translation>
    </message>
    <message>
        <source>Each nonconforming unit follows. Positions are in millimetres from the top left of zone A, and uncertainties are the camera&apos;s, at 95 %.</source>
        <translation>以下逐件列出不合格品。坐标以 A 区左上角为原点，单位为毫米；不确定度由相机给出，置信水平 95 %。</translation>
    </message>
    <message>
        <source>Corrective action request %1</source>
        <translation>纠正措施要求 %1</translation>
    </message>
    <message>
        <source>Corrective action request</source>
        <translation>纠正措施要求</translation>
    </message>
    <message>
        <source>The lot is no longer rejected: it is %L1.</source>
        <translation>该批已不再是不接收批，当前状态：%L1。</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>要求</translation>
    </message>
    <message>
        <source>VOID</source>
        <translation>作废</translation>
    </message>
    <message>
        <source>This record counts for nothing. Reason: %1</source>
        <translation>本记录不计入任何统计。原因：%1</translation>
    </message>
    <message>
        <source>NO VERDICT YET</source>
        <translation>尚未判定</translation>
    </message>
    <message>
        <source>Inspection is in progress: %1 of %L2 inspected.</source>
        <translation>检验进行中：应检 %L2，已检 %1 件。</translation>
    </message>
    <message>
        <source>ACCEPTED</source>
        <translation>接收</translation>
    </message>
    <message>
        <source>%1, in cartons of %2</source>
        <translation>%1，每箱 %2 件</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>开始时间</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Viewing</source>
        <translation>观察条件</translation>
    </message>
    <message>
        <source>%1 (all)</source>
        <translation>%1
（全检）</translation>
    </message>
    <message>
        <source>Sampling plans and results</source>
        <translation>抽样方案与结果</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>字码</translation>
    </message>
    <message>
        <source>MIL-STD-105E, single sampling, level %1. A class is rejected when its defectives reach Re. Each class is judged on its own first units in draw order, and counts defective units, not defects. An arrow shows where the table leads to another letter&apos;s plan.</source>
        <translation>MIL-STD-105E，一次抽样，检验水平 %1。某类别的不合格品数达到 Re 即不接收。各类别按抽取顺序取各自样本量的前若干件判定，计不合格品数而非缺陷数。箭头表示按表转用另一字码的方案。</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Binomial model.</source>
        <translation>二项模型。</translation>
    </message>
    <message>
        <source>Risk of the plans</source>
        <translation>抽样方案的风险</translation>
    </message>
    <message>
        <source>Who, where</source>
        <translation>操作人、工位</translation>
    </message>
    <message>
        <source>Random draw</source>
        <translation>随机抽样</translation>
    </message>
    <message>
        <source>The units of the sample in draw order, each as carton/place. Seed %1.</source>
        <translation>样本按抽取顺序列出，格式为“箱号/箱内位置”。随机种子 %1。</translation>
    </message>
    <message>
        <source>The units of the sample in draw order, each as its position in the lot. Seed %1.</source>
        <translation>样本按抽取顺序列出，数字为其在批中的位置。随机种子 %1。</translation>
    </message>
    <message>
        <source>lot %1 has not started, so there is nothing to report</source>
        <translation>批 %1 尚未开始检验，没有可报告的内容</translation>
    </message>
    <message>
        <source>Record %1: %L2</source>
        <translation>记录 %1：%L2</translation>
    </message>
    <message>
        <source>Inspection report: %L1</source>
        <translation>检验报告：%L1</translation>
    </message>
    <message>
        <source>Incoming inspection report</source>
        <translation>来料检验报告</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>无法写入 %1：%2</translation>
    </message>
    <message>
        <source>Simulated. %L1</source>
        <translation>模拟。%L1</translation>
    </message>
    <message>
        <source>Rests on SIMULATED inspection</source>
        <translation>基于模拟检验</translation>
    </message>
    <message>
        <source>Audit trail head %1</source>
        <translation>审计追踪链头 %1</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>Producer&apos;s risk</source>
        <translation>生产方风险</translation>
    </message>
    <message>
        <source>the chance that a lot at the AQL is rejected</source>
        <translation>质量恰为 AQL 的批不被接收的概率</translation>
    </message>
    <message>
        <source>Limiting quality</source>
        <translation>极限质量</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>the quality that is accepted one time in ten</source>
        <translation>接收概率为十分之一的质量水平</translation>
    </message>
    <message>
        <source>the worst average outgoing quality if rejected lots are sorted</source>
        <translation>不接收批经挑选后最差的平均检出质量</translation>
    </message>
    <message>
        <source>the units inspected a lot at the AQL, sorting included</source>
        <translation>质量为 AQL 时每批的平均检验件数，含挑选</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1（模拟）</translation>
    </message>
    <message>
        <source>a report&apos;s name must end in .pdf, .xlsx, .csv or .json, not %1</source>
        <translation>报告文件名须以 .pdf、.xlsx、.csv 或 .json 结尾，不能是 %1</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>无数据</translation>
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
        <source>%L1. Printed %2 by Lotgate %3</source>
        <translation>%L1。%2 由 Lotgate %3 打印</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>%L1. Printed %2 at %3 by Lotgate %4.</source>
        <translation>%L1。%2 由 Lotgate %4 打印于 %3。</translation>
    </message>
    <message>
        <source>SIMULATED: this rests on simulated inspection, and says nothing of real modules.</source>
        <translation>模拟：本报告基于模拟检验，不代表真实模组。</translation>
    </message>
    <message>
        <source>cannot make the workbook: %1</source>
        <translation>无法生成工作簿：%1</translation>
    </message>
    <message>
        <source>cannot make a temporary folder for the workbook: %1</source>
        <translation>无法为工作簿创建临时文件夹：%1</translation>
    </message>
    <message>
        <source>cannot read the workbook back: %1</source>
        <translation>无法读回工作簿：%1</translation>
    </message>
    <message>
        <source>Lots received %L1</source>
        <translation>收货日期：%L1</translation>
    </message>
    <message>
        <source>Supplier ranking: %L1</source>
        <translation>供应商排名：%L1</translation>
    </message>
    <message>
        <source>Supplier ranking. %L1</source>
        <translation>供应商排名。%L1</translation>
    </message>
    <message>
        <source>Supplier ranking</source>
        <translation>供应商排名</translation>
    </message>
    <message>
        <source>%L1. It names every supplier, so keep it in house.</source>
        <translation>%L1。本表列有全部供应商，仅限内部使用。</translation>
    </message>
    <message>
        <source>Simulated lots count in the figures of: %1</source>
        <translation>以下供应商的数据含模拟批：%1</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>等级</translation>
    </message>
    <message>
        <source>Accepted, %</source>
        <translation>接收率，%</translation>
    </message>
    <message>
        <source>95 % from</source>
        <translation>95 % 下限</translation>
    </message>
    <message>
        <source>95 % to</source>
        <translation>95 % 上限</translation>
    </message>
    <message>
        <source>No data: no lot has been logged.</source>
        <translation>无数据：尚未登记任何批。</translation>
    </message>
    <message>
        <source>A star marks such a grade.</source>
        <translation>暂定等级以星号标出。</translation>
    </message>
    <message>
        <source>No data: no lot was decided in this period.</source>
        <translation>无数据：本期没有已判定的批。</translation>
    </message>
    <message>
        <source>The lots vary more than binomially (sigma-z %1), so the limits are Laney&apos;s.</source>
        <translation>批间波动大于二项分布（σz %1），故采用 Laney 控制限。</translation>
    </message>
    <message>
        <source>The limits are binomial, at three sigma (sigma-z %1).</source>
        <translation>控制限按二项分布取 3σ（σz %1）。</translation>
    </message>
    <message>
        <source>The limits are binomial, at three sigma.</source>
        <translation>控制限按二项分布取 3σ。</translation>
    </message>
    <message>
        <source>A signal is a lot outside them, or the ninth or later of a run above the mean.</source>
        <translation>超出控制限，或连续高于均值的第九批及其后各批，即为异常。</translation>
    </message>
    <message>
        <source>With fewer than 20 lots the limits are rough.</source>
        <translation>少于 20 批时，控制限仅供参考。</translation>
    </message>
    <message>
        <source>The samples are small for this rate, so one defective can give a false signal.</source>
        <translation>相对于此不合格品率，样本量偏小，一件不合格品就可能引起误报。</translation>
    </message>
    <message>
        <source>The last %1 of %L2 are drawn; the limits rest on all.</source>
        <translation>图中为 %L2中的最近 %1 批；控制限依据全部批计算。</translation>
    </message>
    <message>
        <source>Sizes: %L1</source>
        <translation>尺寸分布：%L1</translation>
    </message>
    <message>
        <source>Clause %L1, on one unit. %L2. A bar takes the sizes above its left edge and up to its right. Zone B is left out where the limits do not hold there.</source>
        <translation>条款 %L1，按单件计。%L2。每根柱包含大于左边界且不大于右边界的尺寸。限值不适用于 B 区时，B 区不计入。</translation>
    </message>
    <message>
        <source>Mean diameter, mm. The last bar takes all larger sizes.</source>
        <translation>平均直径，mm。最后一根柱包含所有更大的尺寸。</translation>
    </message>
    <message>
        <source>above %1 and up to %2 mm</source>
        <translation>大于 %1 且不大于 %2 mm</translation>
    </message>
    <message>
        <source>above %1 mm</source>
        <translation>大于 %1 mm</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>DPPM by month</source>
        <translation>月度 DPPM</translation>
    </message>
    <message>
        <source>Each point has its 95 % interval. A month with no lot has no point.</source>
        <translation>各点带有 95 % 置信区间。无来料批的月份没有点。</translation>
    </message>
    <message>
        <source>Whole period</source>
        <translation>全期</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月份</translation>
    </message>
    <message>
        <source>%1 DPPM in %L2</source>
        <translation>%L2，DPPM 为 %1</translation>
    </message>
    <message>
        <source>Lots by month</source>
        <translation>月度批数</translation>
    </message>
    <message>
        <source>By the month in which they were received.</source>
        <translation>按收货月份统计。</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>接收</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>不接收</translation>
    </message>
    <message>
        <source>%1 accepted, %2 rejected</source>
        <translation>接收 %1 批，不接收 %2 批</translation>
    </message>
    <message>
        <source>Lots</source>
        <translation>检验批</translation>
    </message>
    <message>
        <source>Defects by criterion</source>
        <translation>各检验项目的缺陷</translation>
    </message>
    <message>
        <source>No unit broke a limit.</source>
        <translation>没有超限的件。</translation>
    </message>
    <message>
        <source>In brackets, the units that break the criterion. A unit that breaks two counts for both.</source>
        <translation>括号内为该项目超限的件数。一件有两项超限时，两项各计一次。</translation>
    </message>
    <message>
        <source>These are the commonest %1 of %2.</source>
        <translation>图中为 %2 项中最常见的 %1 项。</translation>
    </message>
    <message>
        <source>Share of all defects, %</source>
        <translation>占全部缺陷的比例，%</translation>
    </message>
    <message>
        <source>Cumulative</source>
        <translation>累计</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>Laney p&apos; chart by lot</source>
        <translation>逐批 Laney p&apos; 控制图</translation>
    </message>
    <message>
        <source>p chart by lot</source>
        <translation>逐批 p 控制图</translation>
    </message>
    <message>
        <source>Lots in order of receipt</source>
        <translation>各批（按收货顺序）</translation>
    </message>
    <message>
        <source>Control limits</source>
        <translation>控制限</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>异常</translation>
    </message>
    <message>
        <source>Lot %1 (%2): %3 defective in %L4</source>
        <translation>批 %1（%2）：%L4中有 %3 件不合格品</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Defective, %</source>
        <translation>不合格品率，%</translation>
    </message>
    <message>
        <source>Spot sizes</source>
        <translation>点缺陷尺寸</translation>
    </message>
    <message>
        <source>No spot was measured, or only in zone B, where its size has no limit.</source>
        <translation>未测得点缺陷，或仅在不限尺寸的 B 区测得。</translation>
    </message>
    <message>
        <source>Where defects fall</source>
        <translation>缺陷位置分布</translation>
    </message>
    <message>
        <source>No defect was recorded with a position.</source>
        <translation>没有记录了位置的缺陷。</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模组</translation>
    </message>
    <message>
        <source>Zone A</source>
        <translation>A 区</translation>
    </message>
    <message>
        <source>%L1 around x %2, y %3 mm</source>
        <translation>x %2，y %3 mm 附近有 %L1</translation>
    </message>
    <message>
        <source>From the top left of zone A. Findings in one square of %1 mm share a mark, which grows with their number; the largest stands for %L2.</source>
        <translation>以 A 区左上角为原点。同一 %1 mm 方格内的缺陷共用一个标记，数量越多标记越大；最大的标记代表 %L2。</translation>
    </message>
    <message>
        <source>Since the period before</source>
        <translation>与上期相比</translation>
    </message>
    <message>
        <source>Monthly trend</source>
        <translation>月度趋势</translation>
    </message>
    <message>
        <source>Process average</source>
        <translation>过程平均</translation>
    </message>
    <message>
        <source>Severity today</source>
        <translation>当前严格度</translation>
    </message>
    <message>
        <source>Inspection started on normal, and no switch has occurred.</source>
        <translation>自正常检验开始，未发生转移。</translation>
    </message>
    <message>
        <source>The last %1 switches</source>
        <translation>最近 %1 次转移</translation>
    </message>
    <message>
        <source>Corrective action requests</source>
        <translation>纠正措施要求</translation>
    </message>
    <message>
        <source>None is open, and none was raised on a lot of this period.</source>
        <translation>没有未关闭的要求，本期各批也未提出要求。</translation>
    </message>
    <message>
        <source>Not shown: %L1 that ended.</source>
        <translation>未列出：已结束的 %L1。</translation>
    </message>
    <message>
        <source>Of %L1, %2 were rejected or gave a signal; the last %3 are listed.</source>
        <translation>%L1中有 %2 批不接收或出现异常；此处列出最近 %3 批。</translation>
    </message>
    <message>
        <source>Of %L1, %2 were rejected or gave a signal.</source>
        <translation>%L1中有 %2 批不接收或出现异常。</translation>
    </message>
    <message>
        <source>The scorecard&apos;s XLSX and CSV list every lot.</source>
        <translation>评分卡的 XLSX 和 CSV 文件列出全部批。</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Defective</source>
        <translation>不合格品</translation>
    </message>
    <message>
        <source>%1, lots received %L2</source>
        <translation>%1，收货日期：%L2</translation>
    </message>
    <message>
        <source>Supplier scorecard: %L1</source>
        <translation>供应商质量评分卡：%L1</translation>
    </message>
    <message>
        <source>Supplier scorecard</source>
        <translation>供应商质量评分卡</translation>
    </message>
    <message>
        <source>Lots of all parts</source>
        <translation>全部型号的批</translation>
    </message>
    <message>
        <source>Acceptance, %</source>
        <translation>批接收率，%</translation>
    </message>
    <message>
        <source>Defective units</source>
        <translation>不合格品数</translation>
    </message>
    <message>
        <source>DPPM, 95 % from</source>
        <translation>DPPM，95 % 下限</translation>
    </message>
    <message>
        <source>DPPM, 95 % to</source>
        <translation>DPPM，95 % 上限</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translation>暂定</translation>
    </message>
    <message>
        <source>Within the AQL</source>
        <translation>未超过 AQL</translation>
    </message>
    <message>
        <source>Above, but within chance</source>
        <translation>偏高，但不显著</translation>
    </message>
    <message>
        <source>Above the AQL</source>
        <translation>高于 AQL</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>Above, mm</source>
        <translation>大于，mm</translation>
    </message>
    <message>
        <source>Up to, mm</source>
        <translation>不大于，mm</translation>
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
        <source>Failing</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Lower limit in its part, %</source>
        <translation>本型号下控制限，%</translation>
    </message>
    <message>
        <source>Upper limit in its part, %</source>
        <translation>本型号上控制限，%</translation>
    </message>
    <message>
        <source>Signal in its part</source>
        <translation>本型号内异常</translation>
    </message>
    <message>
        <source>Used by concession</source>
        <translation>让步接收</translation>
    </message>
    <message>
        <source>Lots on a simulator</source>
        <translation>模拟批数</translation>
    </message>
    <message>
        <source>Control chart</source>
        <translation>控制图</translation>
    </message>
    <message>
        <source>Sigma-z</source>
        <translation>σz</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>依据</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>月度</translation>
    </message>
    <message>
        <source>Pareto</source>
        <translation>排列图</translation>
    </message>
    <message>
        <source>Share, %</source>
        <translation>占比，%</translation>
    </message>
    <message>
        <source>Cumulative, %</source>
        <translation>累计，%</translation>
    </message>
    <message>
        <source>Process averages</source>
        <translation>过程平均</translation>
    </message>
    <message>
        <source>Average, %</source>
        <translation>平均，%</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Next switch</source>
        <translation>下次转移</translation>
    </message>
    <message>
        <source>discontinued</source>
        <translation>暂停检验</translation>
    </message>
    <message>
        <source>Switches</source>
        <translation>转移记录</translation>
    </message>
    <message>
        <source>To</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>转移</translation>
    </message>
    <message>
        <source>Lower limit, %</source>
        <translation>下控制限，%</translation>
    </message>
    <message>
        <source>Upper limit, %</source>
        <translation>上控制限，%</translation>
    </message>
    <message>
        <source>Days overdue</source>
        <translation>逾期天数</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>排名</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>名次</translation>
    </message>
    <message>
        <source>Overdue requests</source>
        <translation>逾期要求</translation>
    </message>
    <message>
        <source>No lot was decided</source>
        <translation>没有已判定的批</translation>
    </message>
    <message>
        <source>No unit was inspected</source>
        <translation>没有已检的件</translation>
    </message>
    <message>
        <source>Provisional: too few lots</source>
        <translation>暂定：批数太少</translation>
    </message>
    <message>
        <source>Rank %1 of %L2</source>
        <translation>%L2中排第 %1 名</translation>
    </message>
    <message>
        <source>%1 rejected</source>
        <translation>不接收 %1 批</translation>
    </message>
    <message>
        <source>%1 used by concession</source>
        <translation>让步接收 %1 批</translation>
    </message>
    <message>
        <source>%1 defective in %L2</source>
        <translation>%L2中有 %1 件不合格品</translation>
    </message>
    <message>
        <source>95 % interval %1 to %2</source>
        <translation>95 % 置信区间 %1 至 %2</translation>
    </message>
    <message>
        <source>Scorecard</source>
        <translation>评分卡</translation>
    </message>
    <message>
        <source>From</source>
        <translation>自</translation>
    </message>
    <message>
        <source>Suppliers ranked</source>
        <translation>参与排名的供应商数</translation>
    </message>
    <message>
        <source>A row with no part is for all of the supplier&apos;s parts together.</source>
        <translation>型号为空的行是该供应商全部型号的合计。</translation>
    </message>
    <message>
        <source>Supplier ranking: lots received %L1</source>
        <translation>供应商排名：收货日期 %L1</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>期间</translation>
    </message>
    <message>
        <source>Suppliers</source>
        <translation>供应商</translation>
    </message>
    <message>
        <source>Lots count by the date on which they were received, and only on first submission. Open, voided and resubmitted lots are left out. A rejected lot that was used by concession stays rejected.</source>
        <translation>各批按收货日期统计，且只计初次提交。未判定、已作废的批和再提交批不计入。让步接收的不接收批仍计为不接收。</translation>
    </message>
    <message>
        <source>DPPM is defective units divided by units inspected, times a million, from the totals of all lots. A unit is defective if it breaks any limit. The interval is exact (Clopper-Pearson, 95 %), and takes units as independent.</source>
        <translation>DPPM 为全部批的不合格品总数除以已检总件数，再乘以一百万。一件只要有任一项超限即为不合格品。区间为精确区间（Clopper-Pearson，95 %），假定各件相互独立。</translation>
    </message>
    <message>
        <source>A process average is a class&apos;s defectives divided by the units inspected for that class. It is called above the AQL only if its whole 95 % interval is.</source>
        <translation>过程平均为某类别的不合格品数除以该类别的已检件数。仅当其 95 % 置信区间全部高于 AQL 时，才判为高于 AQL。</translation>
    </message>
    <message>
        <source>The score is the weighted mean of its parts: A from 90, B from 80, C from 65, and otherwise D. With fewer than 5 lots it is provisional.</source>
        <translation>得分为各指标的加权平均：90 分起为 A，80 分起为 B，65 分起为 C，其余为 D。少于 5 批时为暂定等级。</translation>
    </message>
    <message>
        <source>This translation is model-made. The English record governs.</source>
        <translation>译文由模型生成，以英文记录为准。</translation>
    </message>
    <message>
        <source>the weight of acceptance</source>
        <translation>批接收率的权重</translation>
    </message>
    <message>
        <source>the weight of DPPM</source>
        <translation>DPPM 的权重</translation>
    </message>
    <message>
        <source>the weight of corrective action</source>
        <translation>纠正措施的权重</translation>
    </message>
    <message>
        <source>the DPPM that scores 0</source>
        <translation>得 0 分的 DPPM</translation>
    </message>
    <message>
        <source>the logo %1 is not a PNG or JPEG that can be read: %2</source>
        <translation>徽标 %1 不是可读取的 PNG 或 JPEG：%2</translation>
    </message>
    <message>
        <source>the paper must be A4 or Letter, not %1</source>
        <translation>纸张须为 A4 或 Letter，不能是 %1</translation>
    </message>
    <message>
        <source>the factory&apos;s name</source>
        <translation>工厂名称</translation>
    </message>
    <message>
        <source>acceptance or DPPM must have a weight, or a supplier with no rejected lot could have no grade</source>
        <translation>批接收率或 DPPM 须有权重，否则没有不接收批的供应商将无法评级</translation>
    </message>
    <message>
        <source>%L1, before wiping</source>
        <translation>%L1（擦拭前）</translation>
    </message>
    <message>
        <source>Measured with %L1</source>
        <translation>测量依据：%L1</translation>
    </message>
    <message>
        <source>Dropped as dust, which went or moved with wiping: %L1</source>
        <translation>擦拭后消失或移位，作为灰尘排除：%L1</translation>
    </message>
    <message>
        <source>Within the part&apos;s limit: %L1</source>
        <translation>在该型号的限值内：%L1</translation>
    </message>
    <message>
        <source>stayed after wiping</source>
        <translation>擦拭后仍在</translation>
    </message>
    <message>
        <source>Reference version</source>
        <translation>基准版本</translation>
    </message>
    <message>
        <source>SHA-256 of the thresholds</source>
        <translation>阈值的 SHA-256</translation>
    </message>
</context>
</TS>
