<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>importing</name>
    <message>
        <source>the date order must be dmy, mdy or ymd, not %1</source>
        <translation>日期顺序须为 dmy、mdy 或 ymd，而不是 %1</translation>
    </message>
    <message>
        <source>day, month, year</source>
        <translation>日、月、年</translation>
    </message>
    <message>
        <source>month, day, year</source>
        <translation>月、日、年</translation>
    </message>
    <message>
        <source>year, month, day</source>
        <translation>年、月、日</translation>
    </message>
    <message>
        <source>unknown encoding %1; try utf-8, windows-1252 or gbk</source>
        <translation>未知编码 %1；请尝试 utf-8、windows-1252 或 gbk</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1 第 %2 行</translation>
    </message>
    <message>
        <source>%1 is neither text nor an XLSX workbook</source>
        <translation>%1 既不是文本，也不是 XLSX 工作簿</translation>
    </message>
    <message>
        <source>the text is not UTF-8, and could be Windows-1252 or GBK</source>
        <translation>文本不是 UTF-8，可能是 Windows-1252 或 GBK</translation>
    </message>
    <message>
        <source>the text is not UTF-8, and its encoding cannot be told</source>
        <translation>文本不是 UTF-8，且无法判断其编码</translation>
    </message>
    <message>
        <source>save the file as UTF-8, or name the encoding with --encoding</source>
        <translation>请将文件另存为 UTF-8，或用 --encoding 指定编码</translation>
    </message>
    <message>
        <source>%L1: this is not %2 text; save the file as UTF-8</source>
        <translation>%L1：这不是 %2 文本；请将文件另存为 UTF-8</translation>
    </message>
    <message>
        <source>%L1: a NUL byte has no place in text; save the file as UTF-8</source>
        <translation>%L1：文本中不应有 NUL 字节；请将文件另存为 UTF-8</translation>
    </message>
    <message>
        <source>%1 has a table on each of %2</source>
        <translation>%1 的这些工作表都有表格：%2</translation>
    </message>
    <message>
        <source>choose one with --sheet</source>
        <translation>请用 --sheet 选择一个</translation>
    </message>
    <message>
        <source>%1 has no sheet %2 with rows in it; %L3</source>
        <translation>%1 没有含数据的工作表 %2；%L3</translation>
    </message>
    <message>
        <source>it is a text file</source>
        <translation>这是文本文件</translation>
    </message>
    <message>
        <source>its visible sheets are %1</source>
        <translation>可见的工作表有 %1</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>列 %1</translation>
    </message>
    <message>
        <source>%1 cells under %L2</source>
        <translation>%L2下有 %1 个单元格</translation>
    </message>
    <message>
        <source>a number with a decimal comma, or other text with a comma, needs quotation marks</source>
        <translation>以逗号作小数点的数或其他含逗号的文本须加引号</translation>
    </message>
    <message>
        <source>text that holds the separator needs quotation marks</source>
        <translation>含分隔符的文本须加引号</translation>
    </message>
    <message>
        <source>the file stops in the middle of this row</source>
        <translation>文件在此行中途结束</translation>
    </message>
    <message>
        <source>hidden or filtered rows are read like the others, and the sheet has %1</source>
        <translation>隐藏或被筛选掉的行同样会读取，此工作表有 %1 行</translation>
    </message>
    <message>
        <source>the hidden sheet %1 is not read</source>
        <translation>未读取隐藏的工作表 %1</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 %L3: export less at a time</source>
        <translation>%1 超过 %2 %L3的上限：请分批导出</translation>
    </message>
    <message>
        <source>cells</source>
        <translation>个单元格</translation>
    </message>
    <message>
        <source>MB of text</source>
        <translation>MB 文本</translation>
    </message>
    <message>
        <source>rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>texts and styles</source>
        <translation>个文本和样式</translation>
    </message>
    <message>
        <source>the decimal mark must be point or comma, not %1</source>
        <translation>小数点须为 point 或 comma，而不是 %1</translation>
    </message>
    <message>
        <source>%1 is an Excel 97 workbook, or has a password: save it as XLSX or CSV, without one</source>
        <translation>%1 是 Excel 97 工作簿，或设有密码：请另存为无密码的 XLSX 或 CSV</translation>
    </message>
    <message>
        <source>%1 is empty: it needs at least a row of headings</source>
        <translation>%1 是空的：至少需要一行表头</translation>
    </message>
    <message>
        <source>commas</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>semicolons</source>
        <translation>分号</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>bars</source>
        <translation>竖线</translation>
    </message>
    <message>
        <source>%1 is a web page, XML or a PDF: open it in a spreadsheet and save it as XLSX or CSV</source>
        <translation>%1 是网页、XML 或 PDF：请用电子表格软件打开，并另存为 XLSX 或 CSV</translation>
    </message>
    <message>
        <source>%1 text with %L2</source>
        <translation>%1 文本，以%L2分隔</translation>
    </message>
    <message>
        <source>%L1, row %2</source>
        <translation>%L1 第 %2 行</translation>
    </message>
    <message>
        <source>its ZIP archive is cut short or broken</source>
        <translation>其 ZIP 压缩包不完整或已损坏</translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit of %2 MB</source>
        <translation>%1 解压后超过 %2 MB 的上限</translation>
    </message>
    <message>
        <source>%1 is not a sound XLSX workbook: %L2. Save it again as XLSX or CSV</source>
        <translation>%1 不是完好的 XLSX 工作簿：%L2。请重新另存为 XLSX 或 CSV</translation>
    </message>
    <message>
        <source>%1 is missing, or has a password</source>
        <translation>%1 缺失，或设有密码</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked</source>
        <translation>%1 无法解压</translation>
    </message>
    <message>
        <source>%1 is not the XML of a workbook</source>
        <translation>%1 不是工作簿的 XML</translation>
    </message>
    <message>
        <source>a cell holds more text than a spreadsheet can</source>
        <translation>某个单元格的文本超过了电子表格的容量</translation>
    </message>
    <message>
        <source>it has too many parts</source>
        <translation>内部文件过多</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 sheets</source>
        <translation>%1 超过 %2 个工作表的上限</translation>
    </message>
    <message>
        <source>%1 is a ZIP archive, ODS or XLSB, and not an XLSX workbook: save it as XLSX or CSV</source>
        <translation>%1 是 ZIP 压缩包、ODS 或 XLSB，而不是 XLSX 工作簿：请另存为 XLSX 或 CSV</translation>
    </message>
    <message>
        <source>XLSX workbook</source>
        <translation>XLSX 工作簿</translation>
    </message>
    <message>
        <source>the sheet %1 is missing</source>
        <translation>缺少工作表 %1</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1 工作表 %2</translation>
    </message>
    <message>
        <source>the rows of %1 are out of order</source>
        <translation>%1 的行顺序错乱</translation>
    </message>
    <message>
        <source>the cells of %1 are out of order</source>
        <translation>%1 的单元格顺序错乱</translation>
    </message>
    <message>
        <source>a text of row %1 is missing</source>
        <translation>第 %1 行缺少一项文本</translation>
    </message>
    <message>
        <source>%L1: more than the limit of %L2</source>
        <translation>%L1：超过 %L2的上限</translation>
    </message>
    <message>
        <source>new</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>already-present</source>
        <translation>已存在</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>passed-over</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>bad</source>
        <translation>有误</translation>
    </message>
    <message>
        <source>unknown field %1; the fields are %2</source>
        <translation>未知字段 %1；可用的字段有 %2</translation>
    </message>
    <message>
        <source>give --date-order dmy or --date-order mdy</source>
        <translation>请指定 --date-order dmy 或 --date-order mdy</translation>
    </message>
    <message>
        <source>give --decimal-mark point or --decimal-mark comma</source>
        <translation>请指定 --decimal-mark point 或 --decimal-mark comma</translation>
    </message>
    <message>
        <source>%1 in row %2</source>
        <translation>第 %2 行的 %1</translation>
    </message>
    <message>
        <source>%L1: %2 has its day and month in another order than %L3</source>
        <translation>%L1：%2 的日、月顺序与%L3 不同</translation>
    </message>
    <message>
        <source>correct one of them, or %L1 to list the odd rows</source>
        <translation>请更正其中之一；如要列出不一致的行，%L1</translation>
    </message>
    <message>
        <source>%L1: the spreadsheet may have swapped the day and month of %2, since it left %L3 as text. Import the file that the workbook was made from, or retype its dates</source>
        <translation>%L1：电子表格软件可能对调了 %2 的日和月，因为它把%L3 保留成了文本。请导入生成该工作簿的原始文件，或重新输入日期</translation>
    </message>
    <message>
        <source>the date %1 is ambiguous. It could be %L2, and %L3</source>
        <translation>日期 %1 有歧义。它可能是 %L2，而%L3</translation>
    </message>
    <message>
        <source>no date in the file tells the day from the month or year</source>
        <translation>文件中没有日期能区分日、月和年</translation>
    </message>
    <message>
        <source>no date in the file tells the day from the month</source>
        <translation>文件中没有日期能区分日和月</translation>
    </message>
    <message>
        <source>give --date-order dmy, mdy or ymd</source>
        <translation>请指定 --date-order dmy、mdy 或 ymd</translation>
    </message>
    <message>
        <source>%L1: %2 has other decimal and thousands marks than %L3</source>
        <translation>%L1：%2 的小数点和千位分隔符与%L3 不同</translation>
    </message>
    <message>
        <source>%L1: the number %2 is ambiguous. It could be %3 or %4, and no number in the file tells the decimal mark from the thousands mark</source>
        <translation>%L1：数字 %2 有歧义。它可能是 %3 或 %4，而文件中没有数字能区分小数点和千位分隔符</translation>
    </message>
    <message>
        <source>the part</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>the supplier</source>
        <translation>供应商</translation>
    </message>
    <message>
        <source>the lot</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>the quantity</source>
        <translation>批量</translation>
    </message>
    <message>
        <source>the received</source>
        <translation>收货日期</translation>
    </message>
    <message>
        <source>the receipt</source>
        <translation>收货单号</translation>
    </message>
    <message>
        <source>the line</source>
        <translation>行号</translation>
    </message>
    <message>
        <source>the pack-size</source>
        <translation>每箱数量</translation>
    </message>
    <message>
        <source>the unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>the movement</source>
        <translation>移动类型</translation>
    </message>
    <message>
        <source>the status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>the column&apos;s number</source>
        <translation>列号</translation>
    </message>
    <message>
        <source>there is no column %1 among %2</source>
        <translation>%2 中没有 %1 列</translation>
    </message>
    <message>
        <source>several columns are headed %1; give its number</source>
        <translation>有多列的表头为 %1；请指定列号</translation>
    </message>
    <message>
        <source>name it with --column %1=HEADING</source>
        <translation>请用 --column %1=表头 指定</translation>
    </message>
    <message>
        <source>%L1 could be in %L2 or %L3</source>
        <translation>%L1可能在%L2 或%L3</translation>
    </message>
    <message>
        <source>%L1 cannot be both %L2 and %L3</source>
        <translation>%L1 不能既是%L2又是%L3</translation>
    </message>
    <message>
        <source>no column is known to hold %L1 among %2</source>
        <translation>在 %2 中找不到表示%L1的列</translation>
    </message>
    <message>
        <source>no column is known to hold the date received or the receipt&apos;s number, and without either a second delivery could not be told from a second import</source>
        <translation>找不到表示收货日期或收货单号的列；两者都没有，就无法区分再次到货与重复导入</translation>
    </message>
    <message>
        <source>receipt %1</source>
        <translation>收货单 %1</translation>
    </message>
    <message>
        <source>receipt %1, line %2,</source>
        <translation>收货单 %1 行号 %2</translation>
    </message>
    <message>
        <source>%1 of %2, lot %3, from %4 on %5</source>
        <translation>%5 由 %4 交付的 %2 共 %1 件（批号 %3）</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>repeats %L1</source>
        <translation>与%L1重复</translation>
    </message>
    <message>
        <source>%L1 stands in %L2 too, with other values</source>
        <translation>%L1 也出现在%L2，但数值不同</translation>
    </message>
    <message>
        <source>%L1 is on record as lot %2 with %L3, and here has %L4. Correct or void that lot, or leave the row out</source>
        <translation>%L1 已记录为批 %2，内容是 %L3，而此处是 %L4。请更正或作废该批，或排除此行</translation>
    </message>
    <message>
        <source>lot %1</source>
        <translation>批 %1</translation>
    </message>
    <message>
        <source>which was voided</source>
        <translation>已作废</translation>
    </message>
    <message>
        <source>which was keyed in</source>
        <translation>系手工录入</translation>
    </message>
    <message>
        <source>the receipt&apos;s number</source>
        <translation>收货单号</translation>
    </message>
    <message>
        <source>the lot number</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>the pack size</source>
        <translation>每箱数量</translation>
    </message>
    <message>
        <source>the quantity is in %1, and a lot is counted in pieces</source>
        <translation>数量的单位是 %1，而批须按件计数</translation>
    </message>
    <message>
        <source>no column gives the date received, so new lots are dated today</source>
        <translation>没有收货日期列，新批的日期记为今天</translation>
    </message>
    <message>
        <source>dates such as 46329 are read as a spreadsheet&apos;s count of days from 1900</source>
        <translation>46329 之类的日期按电子表格自 1900 年起的天数读取</translation>
    </message>
    <message>
        <source>the workbook stores lot numbers as numbers, so check that none began with a zero</source>
        <translation>工作簿把批号存成了数字，请确认没有以零开头的批号</translation>
    </message>
    <message>
        <source>row %1 is received on %2, which is still to come: check the dates</source>
        <translation>第 %1 行的收货日期 %2 尚未到来：请核对日期</translation>
    </message>
    <message>
        <source>the headings again</source>
        <translation>重复的表头</translation>
    </message>
    <message>
        <source>a rule or a row of units</source>
        <translation>分隔线或单位行</translation>
    </message>
    <message>
        <source>a total</source>
        <translation>合计行</translation>
    </message>
    <message>
        <source>no part, lot or quantity</source>
        <translation>没有型号、批号或数量</translation>
    </message>
    <message>
        <source>left out on request</source>
        <translation>已按要求排除</translation>
    </message>
    <message>
        <source>one cell holds what looks like a whole row: check its separators and quotation marks</source>
        <translation>一个单元格中像是包含了整行：请检查分隔符和引号</translation>
    </message>
    <message>
        <source>movement type %1 reverses a receipt of %2: void that lot if it was imported</source>
        <translation>移动类型 %1 冲销了 %2 的一次收货：若该批已导入，请将其作废</translation>
    </message>
    <message>
        <source>movement type %1 is not a receipt</source>
        <translation>移动类型 %1 不是收货</translation>
    </message>
    <message>
        <source>its status is %1</source>
        <translation>状态为 %1</translation>
    </message>
    <message>
        <source>the movement type must be a code such as 101, not %1</source>
        <translation>移动类型须为 101 之类的代码，而不是 %1</translation>
    </message>
    <message>
        <source>a cell is missing, so the part stands under the wrong heading</source>
        <translation>缺少一个单元格，型号落在了错误的表头下</translation>
    </message>
    <message>
        <source>%1 is not one of our parts</source>
        <translation>%1 不是我们的型号</translation>
    </message>
    <message>
        <source>if it is %1, map it as an item code</source>
        <translation>如果它是 %1，请将其映射为物料编码</translation>
    </message>
    <message>
        <source>this delivery is not below the headings</source>
        <translation>这条收货记录不在表头之下</translation>
    </message>
    <message>
        <source>above the headings</source>
        <translation>位于表头之上</translation>
    </message>
    <message>
        <source>%L1 is empty</source>
        <translation>%L1为空</translation>
    </message>
    <message>
        <source>%L1 is a spreadsheet&apos;s error: %2</source>
        <translation>%L1是电子表格的错误值：%2</translation>
    </message>
    <message>
        <source>a spreadsheet has turned %L1 into the date %2, and what it was is lost. Export the column as text</source>
        <translation>电子表格软件把%L1变成了日期 %2，原值已丢失。请将该列按文本导出</translation>
    </message>
    <message>
        <source>a spreadsheet has turned %L1 into the number %2, and what it was is lost. Export the column as text</source>
        <translation>电子表格软件把%L1变成了数字 %2，原值已丢失。请将该列按文本导出</translation>
    </message>
    <message>
        <source>the line must be a whole number, not %1</source>
        <translation>行号须为整数，而不是 %1</translation>
    </message>
    <message>
        <source>%L1 %2 is negative. If it is a return, leave the row out</source>
        <translation>%L1 %2 为负数。如果是退货，请排除此行</translation>
    </message>
    <message>
        <source>%L1 must be a whole number of pieces from 1 to %2, not %3</source>
        <translation>%L1须为 1 至 %2 的整数件数，而不是 %3</translation>
    </message>
    <message>
        <source>the date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>%1 is not a date from 1990 to 2100 in the order %L2</source>
        <translation>按%L2的顺序，%1 不是 1990 至 2100 年之间的日期</translation>
    </message>
    <message>
        <source>%1 is not a date from 1990 to 2100</source>
        <translation>%1 不是 1990 至 2100 年之间的日期</translation>
    </message>
    <message>
        <source>%L1 or %L2</source>
        <translation>%L1或%L2</translation>
    </message>
    <message>
        <source>%1 has no data identifier. Is Caps Lock on?</source>
        <translation>%1 没有数据标识符。是否开启了大写锁定？</translation>
    </message>
    <message>
        <source>it gives both %1 and %2 under %3, as for a mixed load</source>
        <translation>%3 下同时有 %1 和 %2，像是混装</translation>
    </message>
    <message>
        <source>the value under %1</source>
        <translation>%1 下的值</translation>
    </message>
    <message>
        <source>its quantity</source>
        <translation>其数量</translation>
    </message>
    <message>
        <source>%1 begins with no GS1 application identifier</source>
        <translation>%1 不是以 GS1 应用标识符开头</translation>
    </message>
    <message>
        <source>(%1) needs %2 digits</source>
        <translation>(%1) 需要 %2 位数字</translation>
    </message>
    <message>
        <source>the check digit of its GTIN %1 is wrong</source>
        <translation>GTIN %1 的校验位错误</translation>
    </message>
    <message>
        <source>its lot number runs on past 20 characters. Set the scanner to send FNC1 as GS</source>
        <translation>批号超过 20 个字符。请将扫码枪设为以 GS 发送 FNC1</translation>
    </message>
    <message>
        <source>its fields run together. Set the scanner to send control characters, GS above all</source>
        <translation>各字段连在了一起。请将扫码枪设为发送控制字符，尤其是 GS</translation>
    </message>
    <message>
        <source>it is in neither format 06 nor format 05 of ISO/IEC 15434</source>
        <translation>既不是 ISO/IEC 15434 的 06 格式，也不是 05 格式</translation>
    </message>
    <message>
        <source>it is longer than any label</source>
        <translation>长度超过了任何标签</translation>
    </message>
    <message>
        <source>it</source>
        <translation>该内容</translation>
    </message>
    <message>
        <source>must be a number</source>
        <translation>须为数字</translation>
    </message>
    <message>
        <source>the file is not UTF-8 text: save it as UTF-8</source>
        <translation>文件不是 UTF-8 文本：请另存为 UTF-8</translation>
    </message>
    <message>
        <source>unknown key %1; the keys here are %2</source>
        <translation>未知的键 %1；此处可用的键有 %2</translation>
    </message>
    <message>
        <source>must be a table</source>
        <translation>须为表</translation>
    </message>
    <message>
        <source>must be a list of tables</source>
        <translation>须为表的列表</translation>
    </message>
    <message>
        <source>must be text in quotation marks, of 1 to %1 bytes</source>
        <translation>须为带引号的文本，长 1 至 %1 字节</translation>
    </message>
    <message>
        <source>must be a list of texts</source>
        <translation>须为文本的列表</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>须为 true 或 false</translation>
    </message>
    <message>
        <source>the value</source>
        <translation>该值</translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2</source>
        <translation>须为 %1 至 %2 的整数</translation>
    </message>
    <message>
        <source>must be two numbers, [across, down]</source>
        <translation>须为两个数：[横向, 纵向]</translation>
    </message>
    <message>
        <source>must be more than 0</source>
        <translation>须大于 0</translation>
    </message>
    <message>
        <source>must be a list of %1 bytes, each 0x00 to 0xFF</source>
        <translation>须为 %1 个字节的列表，每个为 0x00 至 0xFF</translation>
    </message>
    <message>
        <source>must be a list of up to %1 bytes, each 0x00 to 0xFF</source>
        <translation>须为最多 %1 个字节的列表，每个为 0x00 至 0xFF</translation>
    </message>
    <message>
        <source>takes only lower-case letters, digits and hyphens, not %1</source>
        <translation>只能使用小写字母、数字和连字符，而不是 %1</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>must be one of %1, not %2</source>
        <translation>须为 %1 之一，而不是 %2</translation>
    </message>
    <message>
        <source>column %1 has a value but no heading</source>
        <translation>第 %1 列有值但没有表头</translation>
    </message>
    <message>
        <source>%1 holds %2</source>
        <translation>%1 的内容为 %2</translation>
    </message>
    <message>
        <source>%1 %2 must be in %3</source>
        <translation>%1 %2 的单位须为 %3</translation>
    </message>
    <message>
        <source>%1 must be a number of mm or µm, not %2</source>
        <translation>%1 须为以 mm 或 µm 为单位的数，而不是 %2</translation>
    </message>
    <message>
        <source>%1 is read as %2; for %3, leave out the thousands mark</source>
        <translation>%1 按 %2 读取；如果是 %3，请去掉千位分隔符</translation>
    </message>
    <message>
        <source>%1 could be %2 µm or %3 µm: write whole micrometres, with no thousands mark</source>
        <translation>%1 可能是 %2 µm 或 %3 µm：请写整数微米，不加千位分隔符</translation>
    </message>
    <message>
        <source>%L1: unknown column %2; the columns are %3</source>
        <translation>%L1：未知的列 %2；可用的列有 %3</translation>
    </message>
    <message>
        <source>%L1: column %2 stands twice</source>
        <translation>%L1：列 %2 出现了两次</translation>
    </message>
    <message>
        <source>%L1: there is no column %2</source>
        <translation>%L1：没有 %2 列</translation>
    </message>
    <message>
        <source>%L1, %L2: the unit %3 is not that of the heading</source>
        <translation>%L1，%L2：单位 %3 与表头的单位不一致</translation>
    </message>
    <message>
        <source>%L1: this finding stands above the headings</source>
        <translation>%L1：这条缺陷记录位于表头之上</translation>
    </message>
    <message>
        <source>%L1 speaks of micrometres: give each column of sizes its unit, as in &quot;Length (µm)&quot;</source>
        <translation>%L1 提到了微米：请为每个尺寸列注明单位，如“Length (µm)”</translation>
    </message>
    <message>
        <source>there is no item code %1</source>
        <translation>没有物料编码 %1</translation>
    </message>
    <message>
        <source>Item code &quot;%1&quot;: %L2 to %L3</source>
        <translation>物料编码“%1”：由 %L2 改为 %L3</translation>
    </message>
    <message>
        <source>no part</source>
        <translation>无型号</translation>
    </message>
    <message>
        <source>the item code</source>
        <translation>物料编码</translation>
    </message>
    <message>
        <source>%1 is a number or ordering code of %2 already</source>
        <translation>%1 已是 %2 的型号或订货代码</translation>
    </message>
    <message>
        <source>Imported %1: %2 added, %3 already present, %4 skipped</source>
        <translation>已导入 %1：新增 %2，已存在 %3，跳过 %4</translation>
    </message>
    <message>
        <source>rows left out: %1</source>
        <translation>排除的行：%1</translation>
    </message>
    <message>
        <source>dates as %L1</source>
        <translation>日期顺序为%L1</translation>
    </message>
    <message>
        <source>Imported: %L1 of %2, lot %3</source>
        <translation>已导入：%2 共 %L1，批号 %3</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>行号 %1</translation>
    </message>
    <message>
        <source>from row %1 of %2</source>
        <translation>来自 %2 第 %1 行</translation>
    </message>
    <message>
        <source>nothing was imported, because of %L1:</source>
        <translation>未导入任何内容，因为有 %L1：</translation>
    </message>
    <message>
        <source>it names %1 and %2: check the item codes</source>
        <translation>同时指向 %1 和 %2：请检查物料编码</translation>
    </message>
    <message>
        <source>it gives no part, lot number or quantity</source>
        <translation>未给出型号、批号或数量</translation>
    </message>
    <message>
        <source>no part has this number or code</source>
        <translation>没有使用此编号或编码的型号</translation>
    </message>
</context>
</TS>
