<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>bench</name>
    <message>
        <source>calibration %1 of %2</source>
        <translation>校准 %1（%2）</translation>
    </message>
    <message>
        <source>%L1 is overdue since %2</source>
        <translation>%L1 已于 %2 到期</translation>
    </message>
    <message>
        <source>this picture is not of the size of the others, so it is not from the same camera</source>
        <translation>这张图片的尺寸与其他图片不同，不是同一台相机拍的</translation>
    </message>
    <message>
        <source>the views so far are of %L1. Begin again for another target</source>
        <translation>已拍的是%L1。更换标定板须重新开始</translation>
    </message>
    <message>
        <source>scale and lens need one picture of the target, or three or more at different tilts</source>
        <translation>比例与镜头校准需要一张标定板图片，或三张以上不同倾角的图片</translation>
    </message>
    <message>
        <source>a flat field needs the pictures with the lens covered too, which give the sensor&apos;s black level</source>
        <translation>平场校准还需要盖住镜头的图片，用来确定传感器的黑电平</translation>
    </message>
    <message>
        <source>Scale: %1 mm a pixel, on %2 x %3 pixels, from %L4</source>
        <translation>比例：每像素 %1 mm，%2 x %3 像素，取自%L4</translation>
    </message>
    <message>
        <source>Lens: distortion %1 %, blur %2 px</source>
        <translation>镜头：畸变 %1 %，模糊 %2 px</translation>
    </message>
    <message>
        <source>focal length %1 px</source>
        <translation>焦距 %1 px</translation>
    </message>
    <message>
        <source>fits to %1 px over %2 % of the frame</source>
        <translation>拟合残差 %1 px，覆盖画面的 %2 %</translation>
    </message>
    <message>
        <source>Flat field: %L1</source>
        <translation>平场：%L1</translation>
    </message>
    <message>
        <source>evens out %1 %</source>
        <translation>已补偿 %1 %</translation>
    </message>
    <message>
        <source>not taken</source>
        <translation>未采集</translation>
    </message>
    <message>
        <source>Hot pixels: %L1</source>
        <translation>热像素：%L1</translation>
    </message>
    <message>
        <source>%1 mended</source>
        <translation>已修正 %1 个</translation>
    </message>
    <message>
        <source>no: zone A does not fit the frame</source>
        <translation>否：A 区超出画面</translation>
    </message>
    <message>
        <source>no: too coarse or too blurred</source>
        <translation>否：分辨率不足或过于模糊</translation>
    </message>
    <message>
        <source>yes, but thin lines may go to review</source>
        <translation>是，但细线可能需要复核</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>the target is &quot;dots&quot; or &quot;chessboard&quot;, not %1</source>
        <translation>标定板应为“dots”或“chessboard”，而不是 %1</translation>
    </message>
    <message>
        <source>the target&apos;s pitch</source>
        <translation>标定板间距</translation>
    </message>
    <message>
        <source>the target&apos;s pitch must be more than 0 and at most 200 mm</source>
        <translation>标定板间距须大于 0 且不超过 200 mm</translation>
    </message>
    <message>
        <source>give the chessboard&apos;s inner corners across and down, as in 9x6</source>
        <translation>请填写棋盘格横向和纵向的内角点数，如 9x6</translation>
    </message>
    <message>
        <source>each count of corners</source>
        <translation>角点数</translation>
    </message>
    <message>
        <source>%1 mm a pixel</source>
        <translation>每像素 %1 mm</translation>
    </message>
    <message>
        <source>contrast ratio about %1</source>
        <translation>对比度约 %1</translation>
    </message>
    <message>
        <source>nine-point uniformity about %1 %</source>
        <translation>九点均匀性约 %1 %</translation>
    </message>
    <message>
        <source>the scale in mm a pixel</source>
        <translation>比例（mm/像素）</translation>
    </message>
    <message>
        <source>the gamma</source>
        <translation>伽马值</translation>
    </message>
    <message>
        <source>a unit takes at most %L1</source>
        <translation>每件最多 %L1</translation>
    </message>
    <message>
        <source>%L1 (measured under %L2)</source>
        <translation>%L1（测量依据：%L2）</translation>
    </message>
    <message>
        <source>only the %1 largest marks were judged. Clean the glass, and take the pictures again</source>
        <translation>只判定了最大的 %1 处标记。请清洁玻璃后重拍</translation>
    </message>
    <message>
        <source>%L1 of the kind %2 could not be judged: the standard&apos;s [detected] table names no criterion that a camera can fill in</source>
        <translation>%L1（种类 %2）无法判定：标准的 [detected] 表未指定可由相机填写的检验项目</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>fail</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>review</source>
        <translation>复核</translation>
    </message>
    <message>
        <source>the standard names no criterion under which a %L1 here can be judged</source>
        <translation>标准中没有可判定此处%L1的检验项目</translation>
    </message>
    <message>
        <source>that cannot be judged as a %L1: drag across the defect, on the module</source>
        <translation>无法按%L1判定：请在模组上拖过该缺陷</translation>
    </message>
    <message>
        <source>contrast %1</source>
        <translation>对比度 %1</translation>
    </message>
    <message>
        <source>brightness %1</source>
        <translation>亮度 %1</translation>
    </message>
    <message>
        <source>the picture of %L1 cannot be measured: %L2</source>
        <translation>%L1画面的图片无法测量：%L2</translation>
    </message>
    <message>
        <source>faint-line</source>
        <translation>淡线</translation>
    </message>
    <message>
        <source>flicker</source>
        <translation>闪烁</translation>
    </message>
    <message>
        <source>fading</source>
        <translation>显示渐淡</translation>
    </message>
    <message>
        <source>contrast</source>
        <translation>对比度</translation>
    </message>
    <message>
        <source>background-colour</source>
        <translation>底色</translation>
    </message>
    <message>
        <source>gain %1</source>
        <translation>增益 %1</translation>
    </message>
    <message>
        <source>flat field</source>
        <translation>平场</translation>
    </message>
    <message>
        <source>the picture flickers by %1 %</source>
        <translation>画面闪烁幅度 %1 %</translation>
    </message>
    <message>
        <source>%L1. Look whether it shows, and whether the room&apos;s light is the cause</source>
        <translation>%L1。请查看是否肉眼可见，以及是否由室内灯光引起</translation>
    </message>
    <message>
        <source>against the approval sample of %1: %L2</source>
        <translation>与 %1 的承认样品相比：%L2</translation>
    </message>
    <message>
        <source>no calibration</source>
        <translation>未校准</translation>
    </message>
    <message>
        <source>no fixture is connected</source>
        <translation>未连接治具</translation>
    </message>
    <message>
        <source>dirt on the optics? The mark at pixel %1, %2 was there on %L3 too. Clean the lens, and check those units</source>
        <translation>光学器件有污物？像素 %1, %2 处的标记在%L3上也出现过。请清洁镜头，并复查这些件</translation>
    </message>
    <message>
        <source>%L1, reduced</source>
        <translation>%L1（缩小图）</translation>
    </message>
    <message>
        <source>%L1 must be from %2 to %3</source>
        <translation>%L1须在 %2 至 %3 之间</translation>
    </message>
    <message>
        <source>the camera</source>
        <translation>相机</translation>
    </message>
    <message>
        <source>the exposure in ms</source>
        <translation>曝光时间（ms）</translation>
    </message>
    <message>
        <source>the gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>the focus</source>
        <translation>对焦值</translation>
    </message>
    <message>
        <source>the simulated camera photographs the simulated module, so it needs a part and the port &quot;sim&quot;</source>
        <translation>模拟相机拍摄的是模拟模组，因此需要选择型号并使用端口“sim”</translation>
    </message>
    <message>
        <source>no new picture was saved in the camera&apos;s folder</source>
        <translation>相机文件夹中没有保存新图片</translation>
    </message>
    <message>
        <source>the camera sends no frames</source>
        <translation>相机没有传来图像</translation>
    </message>
    <message>
        <source>the camera has stopped sending frames</source>
        <translation>相机已停止传送图像</translation>
    </message>
    <message>
        <source>the camera sends one frame over and over, so it has frozen, or sees only black</source>
        <translation>相机反复传送同一帧，可能已卡死或只拍到全黑</translation>
    </message>
    <message>
        <source>the picture did not change to %L1. The camera may be far behind, or the unit may not show it</source>
        <translation>画面没有切换到%L1。可能是相机延迟过大，或该件无法显示此画面</translation>
    </message>
    <message>
        <source>the picture of %L1 did not come to rest. The bench may be shaking, or the unit may not hold its picture</source>
        <translation>%L1画面未能稳定。可能是检测台在振动，或该件无法保持画面</translation>
    </message>
    <message>
        <source>it was cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>Simulated fixture, %L1: %L2</source>
        <translation>模拟治具，%L1：%L2</translation>
    </message>
    <message>
        <source>Fixture, %L1: %L2</source>
        <translation>治具，%L1：%L2</translation>
    </message>
    <message>
        <source>the file of %1 has no [fixture] table, so it cannot be driven</source>
        <translation>%1 的规格文件没有 [fixture] 表，无法驱动</translation>
    </message>
    <message>
        <source>fixture</source>
        <translation>治具</translation>
    </message>
    <message>
        <source>error</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>only the simulated camera can lay down its own target. Use the Bench screen, or give pictures</source>
        <translation>只有模拟相机能自行放置标定板。请使用检测台页面，或提供图片</translation>
    </message>
    <message>
        <source>the unit failed an electrical check, so it was not lit. Seat it again, or use another</source>
        <translation>该件电气检查不合格，未点亮。请重新放置，或换一件</translation>
    </message>
    <message>
        <source>the number of units</source>
        <translation>件数</translation>
    </message>
    <message>
        <source>the number of trials</source>
        <translation>试验次数</translation>
    </message>
    <message>
        <source>the tolerance</source>
        <translation>公差</translation>
    </message>
    <message>
        <source>each appraiser&apos;s name</source>
        <translation>评价人姓名</translation>
    </message>
    <message>
        <source>the appraiser %1 is named twice</source>
        <translation>评价人 %1 重复</translation>
    </message>
    <message>
        <source>name from one to five appraisers, with commas between them</source>
        <translation>请填写一至五名评价人，用逗号分隔</translation>
    </message>
    <message>
        <source>the tolerance must be more than 0 mm</source>
        <translation>公差须大于 0 mm</translation>
    </message>
    <message>
        <source>unit %1 at %2, %3</source>
        <translation>第 %1 件 (%2, %3) 处</translation>
    </message>
    <message>
        <source>this unit has too few spots of about %1 mm or more. Use another, or stick some on</source>
        <translation>该件上约 %1 mm 及以上的点缺陷太少。请换一件，或贴上几个</translation>
    </message>
    <message>
        <source>the spot of %L1 was not found. Check that this is unit %2, and seat it again</source>
        <translation>未找到%L1的点缺陷。请确认这是第 %2 件，并重新放置</translation>
    </message>
    <message>
        <source>the flat field</source>
        <translation>平场</translation>
    </message>
    <message>
        <source>a calibration holds for 1 to %1 days</source>
        <translation>校准有效期为 1 至 %1 天</translation>
    </message>
    <message>
        <source>Calibrated from files on %L1: %2 mm a pixel</source>
        <translation>已根据图片文件用%L1校准：每像素 %2 mm</translation>
    </message>
    <message>
        <source>Calibrated %1 on %L2: %3 mm a pixel</source>
        <translation>已用%L2校准 %1：每像素 %3 mm</translation>
    </message>
    <message>
        <source>there is no calibration %1</source>
        <translation>没有校准 %1</translation>
    </message>
    <message>
        <source>Waiting for you to inspect it</source>
        <translation>等待您检验</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Example history, quarter %1 of 4</source>
        <translation>示例历史：第 %1 季度，共 4 个</translation>
    </message>
    <message>
        <source>%1: setting up the simulated bench</source>
        <translation>%1：正在设置模拟检测台</translation>
    </message>
    <message>
        <source>Simulated bench</source>
        <translation>模拟检测台</translation>
    </message>
    <message>
        <source>%1, lot %2: unit %3 of %4</source>
        <translation>%1，批 %2：第 %3 件，共 %4 件</translation>
    </message>
    <message>
        <source>%1 is this station&apos;s own database. The demo needs one of its own</source>
        <translation>%1 是本工位自己的数据库。演示需要单独的数据库</translation>
    </message>
    <message>
        <source>Example: the supplier has cleaned its line</source>
        <translation>示例：供应商已清洁生产线</translation>
    </message>
    <message>
        <source>Example history</source>
        <translation>示例历史</translation>
    </message>
    <message>
        <source>Example: a concession, to keep the line running</source>
        <translation>示例：为免停线，让步接收</translation>
    </message>
    <message>
        <source>Example: the supplier&apos;s quality department</source>
        <translation>示例：供应商质量部</translation>
    </message>
    <message>
        <source>Example: dust where the polariser is laminated</source>
        <translation>示例：偏光片贴合工位有灰尘</translation>
    </message>
    <message>
        <source>Example: new filters, and a check at each shift</source>
        <translation>示例：更换过滤器，每班检查一次</translation>
    </message>
    <message>
        <source>Example: the supplier&apos;s audit record was seen</source>
        <translation>示例：已查看供应商的审核记录</translation>
    </message>
    <message>
        <source>Gauge study: GRR is %1 % of %2 mm</source>
        <translation>量具研究：GRR 占公差 %2 mm 的 %1 %</translation>
    </message>
    <message>
        <source>unit %1 of %2</source>
        <translation>%2 的第 %1 件</translation>
    </message>
    <message>
        <source>take another unit</source>
        <translation>再取一件</translation>
    </message>
    <message>
        <source>the sample of lot %1 is complete, or the rest is in other hands</source>
        <translation>批 %1 的样本已检完，或其余各件正由他人检验</translation>
    </message>
    <message>
        <source>the bridge heard nothing for %1 s and switched the module off. Run the unit again</source>
        <translation>桥接板 %1 s 未收到指令，已关闭模组电源。请重测该件</translation>
    </message>
    <message>
        <source>a current sensor of the fixture does not answer. Check its wiring</source>
        <translation>治具的电流传感器无响应。请检查其接线</translation>
    </message>
    <message>
        <source>the module has lost power. Run the unit again</source>
        <translation>模组已断电。请重测该件</translation>
    </message>
    <message>
        <source>the bridge took too long over a frame and switched the module off</source>
        <translation>桥接板处理一帧超时，已关闭模组电源</translation>
    </message>
    <message>
        <source>the bridge does not understand a request. Flash it with this release&apos;s lotgate-bridge.hex</source>
        <translation>桥接板无法识别请求。请烧录本版本的 lotgate-bridge.hex</translation>
    </message>
    <message>
        <source>the bridge stopped with status %1</source>
        <translation>桥接板已停止，状态码 %1</translation>
    </message>
    <message>
        <source>the bridge returned %1 bytes in place of %2</source>
        <translation>桥接板返回了 %1 字节，应为 %2 字节</translation>
    </message>
    <message>
        <source>the bridge left out a supply reading</source>
        <translation>桥接板漏报了一个电源读数</translation>
    </message>
    <message>
        <source>%L1 drew at least %2, so the bridge cut the power. Run the electrical checks to record it</source>
        <translation>%L1电流至少达到 %2，桥接板已切断电源。请运行电气检查以记录</translation>
    </message>
    <message>
        <source>the module</source>
        <translation>模组</translation>
    </message>
    <message>
        <source>the backlight</source>
        <translation>背光</translation>
    </message>
    <message>
        <source>the fixture&apos;s %1 supply gives %2, and the part takes %3 to %4. The module was not powered. Mend the supply</source>
        <translation>治具的 %1 电源输出为 %2，而该型号要求 %3 至 %4。模组未上电。请检修电源</translation>
    </message>
    <message>
        <source>this kind of camera cannot be used: %1</source>
        <translation>无法使用此类相机：%1</translation>
    </message>
    <message>
        <source>%1 is not a camera. Write one of: %2</source>
        <translation>%1 不是相机。请写成以下形式之一：%2</translation>
    </message>
    <message>
        <source>the camera&apos;s folder %1 cannot be read: %2</source>
        <translation>无法读取相机文件夹 %1：%2</translation>
    </message>
    <message>
        <source>%1 is still being written</source>
        <translation>%1 仍在写入</translation>
    </message>
    <message>
        <source>the GenICam camera failed: %1</source>
        <translation>GenICam 相机出错：%1</translation>
    </message>
    <message>
        <source>after genicam: comes one camera&apos;s IPv4 address, or usb: and its GUID, not &quot;%1&quot;</source>
        <translation>genicam: 之后应为一台相机的 IPv4 地址，或 usb: 加其 GUID，而不是“%1”</translation>
    </message>
    <message>
        <source>the GenICam camera no longer answers, or was unplugged</source>
        <translation>GenICam 相机不再响应，或已被拔下</translation>
    </message>
    <message>
        <source>its frames arrive with packets missing</source>
        <translation>收到的图像有丢包</translation>
    </message>
    <message>
        <source>one of the camera&apos;s automatic controls cannot be switched off</source>
        <translation>相机的某项自动控制无法关闭</translation>
    </message>
    <message>
        <source>the camera&apos;s exposure cannot be set</source>
        <translation>无法设置相机的曝光</translation>
    </message>
    <message>
        <source>the camera&apos;s gain cannot be set</source>
        <translation>无法设置相机的增益</translation>
    </message>
    <message>
        <source>this camera is focused at its lens, so lock the ring</source>
        <translation>此相机在镜头上对焦，请锁紧对焦环</translation>
    </message>
    <message>
        <source>the GenICam camera offers no 8-bit format: Mono8, RGB8 or Bayer</source>
        <translation>GenICam 相机不提供 8 位格式：Mono8、RGB8 或 Bayer</translation>
    </message>
    <message>
        <source>the camera&apos;s automatic %L1 cannot be switched off</source>
        <translation>相机的自动%L1无法关闭</translation>
    </message>
    <message>
        <source>the camera did not take the %L1 that was asked for</source>
        <translation>相机未采用所设定的%L1</translation>
    </message>
    <message>
        <source>exposure</source>
        <translation>曝光</translation>
    </message>
    <message>
        <source>focus</source>
        <translation>对焦</translation>
    </message>
    <message>
        <source>white balance</source>
        <translation>白平衡</translation>
    </message>
    <message>
        <source>gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>exposure, gain and focus must be locked in the pipeline itself</source>
        <translation>曝光、增益和对焦须在管道中锁定</translation>
    </message>
    <message>
        <source>the recording %1 has ended</source>
        <translation>录像 %1 已播放完毕</translation>
    </message>
    <message>
        <source>the camera %1 has stopped, or was unplugged</source>
        <translation>相机 %1 已停止，或已被拔下</translation>
    </message>
    <message>
        <source>the camera %1 cannot be opened: %2</source>
        <translation>无法打开相机 %1：%2</translation>
    </message>
    <message>
        <source>the camera %1 cannot be opened. %L2</source>
        <translation>无法打开相机 %1。%L2</translation>
    </message>
    <message>
        <source>Close other programs that use it, and join the group &quot;video&quot;</source>
        <translation>请关闭其他占用它的程序，并加入“video”用户组</translation>
    </message>
    <message>
        <source>It is not a recording that OpenCV reads</source>
        <translation>这不是 OpenCV 能读取的录像</translation>
    </message>
    <message>
        <source>Check the pipeline, which must end in appsink</source>
        <translation>请检查管道，它须以 appsink 结尾</translation>
    </message>
    <message>
        <source>the simulated camera was unplugged</source>
        <translation>模拟相机已被拔下</translation>
    </message>
    <message>
        <source>the controller is running</source>
        <translation>控制器运行正常</translation>
    </message>
    <message>
        <source>the controller is still busy after %1 ms</source>
        <translation>控制器在 %1 ms 后仍处于忙状态</translation>
    </message>
    <message>
        <source>the controller takes commands but does not start</source>
        <translation>控制器接收指令但不启动</translation>
    </message>
    <message>
        <source>the part&apos;s profile says that its memory cannot be read</source>
        <translation>该型号的配置注明其显存不可读</translation>
    </message>
    <message>
        <source>%1 bytes read back as written, over %L2</source>
        <translation>经 %L2 回读 %1 字节，与写入一致</translation>
    </message>
    <message>
        <source>DB0 to DB7</source>
        <translation>DB0 至 DB7</translation>
    </message>
    <message>
        <source>DB4 to DB7 only</source>
        <translation>DB4 至 DB7（仅此四线）</translation>
    </message>
    <message>
        <source>several lines are stuck or shorted: %1</source>
        <translation>多条数据线电平固定或短路：%1</translation>
    </message>
    <message>
        <source>the controller&apos;s state cannot be read over a faulty line</source>
        <translation>数据线有故障，无法读取控制器状态</translation>
    </message>
    <message>
        <source>%L1. If the next unit fails alike, it is the socket</source>
        <translation>%L1。若下一件出现同样故障，则是测试座的问题</translation>
    </message>
    <message>
        <source>the controller is not ready</source>
        <translation>控制器未就绪</translation>
    </message>
    <message>
        <source>%1 of %2 bytes read back wrong, the first as %3 for %4</source>
        <translation>回读 %2 字节中有 %1 字节错误，首个错误为 %4 读成 %3</translation>
    </message>
    <message>
        <source>its answers make no sense, as with an open control line or another part&apos;s profile</source>
        <translation>应答无法解析，可能是控制线开路或选错了型号</translation>
    </message>
    <message>
        <source>ID %1; the part has no approved_id to compare it with</source>
        <translation>ID %1；该型号没有可供比对的 approved_id</translation>
    </message>
    <message>
        <source>ID %1, and the approval sample has %2. The controller may have changed</source>
        <translation>ID 为 %1，而承认样品为 %2。控制器可能已更换</translation>
    </message>
    <message>
        <source>ID %1, as on the approval sample</source>
        <translation>ID 为 %1，与承认样品一致</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>未通过</translation>
    </message>
    <message>
        <source>not-measured</source>
        <translation>未测量</translation>
    </message>
    <message>
        <source>no-display</source>
        <translation>无显示</translation>
    </message>
    <message>
        <source>data-line</source>
        <translation>数据线</translation>
    </message>
    <message>
        <source>memory</source>
        <translation>显存</translation>
    </message>
    <message>
        <source>over-current</source>
        <translation>过流</translation>
    </message>
    <message>
        <source>supply-voltage</source>
        <translation>电源电压</translation>
    </message>
    <message>
        <source>backlight</source>
        <translation>背光</translation>
    </message>
    <message>
        <source>no contact with the module: %L1. Seat it again. If that does not help and a known good unit passes, record the defect by hand</source>
        <translation>与模组接触不良：%L1。请重新放置。若仍无效而已知良品能通过，请手工记录该缺陷</translation>
    </message>
    <message>
        <source>nothing drives the data lines</source>
        <translation>数据线上没有信号</translation>
    </message>
    <message>
        <source>no steady answer on %1</source>
        <translation>%1 上没有稳定的应答</translation>
    </message>
    <message>
        <source>it has stopped taking commands</source>
        <translation>已不再接收指令</translation>
    </message>
    <message>
        <source>it draws no current</source>
        <translation>没有电流</translation>
    </message>
    <message>
        <source>each register returns the command that was sent</source>
        <translation>每个寄存器都返回刚发送的指令</translation>
    </message>
    <message>
        <source>every register reads %1</source>
        <translation>所有寄存器都读到 %1</translation>
    </message>
    <message>
        <source>presence</source>
        <translation>在位</translation>
    </message>
    <message>
        <source>ready</source>
        <translation>就绪</translation>
    </message>
    <message>
        <source>read-back</source>
        <translation>回读</translation>
    </message>
    <message>
        <source>supply-current</source>
        <translation>电源电流</translation>
    </message>
    <message>
        <source>backlight-current</source>
        <translation>背光电流</translation>
    </message>
    <message>
        <source>identity</source>
        <translation>控制器 ID</translation>
    </message>
    <message>
        <source>the module draws current and drives the bus</source>
        <translation>模组有电流，并能驱动总线</translation>
    </message>
    <message>
        <source>%L1. Run the electrical checks to record it</source>
        <translation>%L1。请运行电气检查以记录</translation>
    </message>
    <message>
        <source>its answers come and go</source>
        <translation>应答时有时无</translation>
    </message>
    <message>
        <source>the module draws too much current to be left on</source>
        <translation>模组电流过大，不能继续通电</translation>
    </message>
    <message>
        <source>the serial bus cannot be read</source>
        <translation>串行总线不可读</translation>
    </message>
    <message>
        <source>the controller failed another check</source>
        <translation>控制器的另一项检查未通过</translation>
    </message>
    <message>
        <source>the bridge cut the power</source>
        <translation>桥接板已切断电源</translation>
    </message>
    <message>
        <source>%1 and %2 are shorted together</source>
        <translation>%1 与 %2 短路</translation>
    </message>
    <message>
        <source>%1 is stuck high</source>
        <translation>%1 固定为高电平</translation>
    </message>
    <message>
        <source>%1 is stuck low</source>
        <translation>%1 固定为低电平</translation>
    </message>
    <message>
        <source>%1, within the limit of %2</source>
        <translation>%1，未超过限值 %2</translation>
    </message>
    <message>
        <source>%1, within the %2 taken as a short circuit (the part has no limit)</source>
        <translation>%1，未超过短路判定值 %2（该型号未规定限值）</translation>
    </message>
    <message>
        <source>%1, over the limit of %2</source>
        <translation>%1，超过限值 %2</translation>
    </message>
    <message>
        <source>%1, over the %2 taken as a short circuit (the part has no limit)</source>
        <translation>%1，超过短路判定值 %2（该型号未规定限值）</translation>
    </message>
    <message>
        <source>%1, within %2 to %3</source>
        <translation>%1，在 %2 至 %3 范围内</translation>
    </message>
    <message>
        <source>the fixture&apos;s supply gives %1 under load, and the part takes %2 to %3. Mend the supply</source>
        <translation>治具电源带载输出为 %1，而该型号要求 %2 至 %3。请检修电源</translation>
    </message>
    <message>
        <source>the module&apos;s current pulls the supply down to %1, outside %2 to %3</source>
        <translation>模组电流将电源拉低至 %1，超出 %2 至 %3 的范围</translation>
    </message>
    <message>
        <source>no current flows through the backlight. Check its contacts</source>
        <translation>背光没有电流。请检查其触点</translation>
    </message>
    <message>
        <source>the part has no backlight on pins of its own</source>
        <translation>该型号没有独立引脚的背光</translation>
    </message>
    <message>
        <source>the pattern needs more than the controller&apos;s 8 glyphs</source>
        <translation>该测试画面所需的自定义字符超过控制器的 8 个</translation>
    </message>
    <message>
        <source>character modules of 5 x 8 cells, up to 40 x 1, 40 x 2 or 20 x 4</source>
        <translation>5 x 8 点阵的字符模组，最大 40 x 1、40 x 2 或 20 x 4</translation>
    </message>
    <message>
        <source>graphic panels of up to 256 x 32 or 128 x 64 dots</source>
        <translation>最大 256 x 32 或 128 x 64 点的图形面板</translation>
    </message>
    <message>
        <source>TFTs of 16 to 1024 columns and up to 1024 rows</source>
        <translation>16 至 1024 列、最多 1024 行的 TFT</translation>
    </message>
    <message>
        <source>the controller %1 drives %L2</source>
        <translation>控制器 %1 可驱动的范围：%L2</translation>
    </message>
    <message>
        <source>no panel without dots</source>
        <translation>不含无点阵的面板</translation>
    </message>
    <message>
        <source>only the simulator, port &quot;sim&quot;, takes injected faults or writes a trace</source>
        <translation>只有模拟器（端口“sim”）能注入故障或记录波形</translation>
    </message>
    <message>
        <source>no port was named. Name a serial device, or &quot;sim&quot; for the simulator</source>
        <translation>未指定端口。请指定串口设备，或用“sim”表示模拟器</translation>
    </message>
    <message>
        <source>the module is off. Power it up before showing a pattern</source>
        <translation>模组未上电。请先上电再显示测试画面</translation>
    </message>
    <message>
        <source>a snapshot</source>
        <translation>快照</translation>
    </message>
    <message>
        <source>a simulated unit</source>
        <translation>模拟件</translation>
    </message>
    <message>
        <source>a simulated clock</source>
        <translation>模拟时钟</translation>
    </message>
    <message>
        <source>the bridge on %1 is not connected. Reconnect</source>
        <translation>%1 上的桥接板未连接。请重新连接</translation>
    </message>
    <message>
        <source>only the simulator, port &quot;sim&quot;, has %L1</source>
        <translation>只有模拟器（端口“sim”）才有%L1</translation>
    </message>
    <message>
        <source>the simulated controller&apos;s limits were broken: %1. Check the part&apos;s [fixture] table</source>
        <translation>超出了模拟控制器的限值：%1。请检查该型号的 [fixture] 表</translation>
    </message>
    <message>
        <source>8-bit</source>
        <translation>8 位</translation>
    </message>
    <message>
        <source>4-bit</source>
        <translation>4 位</translation>
    </message>
    <message>
        <source>serial</source>
        <translation>串行</translation>
    </message>
    <message>
        <source>the controller %1 has no bus %2; it has %3</source>
        <translation>控制器 %1 没有总线 %2；可用的有 %3</translation>
    </message>
    <message>
        <source>the socket for this bus gives %1, and the part takes %2 to %3</source>
        <translation>此总线的测试座提供 %1，而该型号要求 %2 至 %3</translation>
    </message>
    <message>
        <source>must be a number above 0 and up to %1, with at most 3 decimals</source>
        <translation>须为大于 0 且不超过 %1 的数，最多 3 位小数</translation>
    </message>
    <message>
        <source>must be at least twice clear_us, or a sound module could fail</source>
        <translation>须至少为 clear_us 的两倍，否则良品也可能不通过</translation>
    </message>
    <message>
        <source>is above the %1 of this controller&apos;s socket</source>
        <translation>高于此控制器测试座的 %1</translation>
    </message>
    <message>
        <source>is below the %1 of this controller&apos;s socket, which would harm the part</source>
        <translation>低于此控制器测试座的 %1，会损坏模组</translation>
    </message>
    <message>
        <source>must leave sleep (command 0x11)</source>
        <translation>须退出睡眠（指令 0x11）</translation>
    </message>
    <message>
        <source>must set RGB565 (command 0x3A with 0x05 or 0x55)</source>
        <translation>须设为 RGB565（指令 0x3A，参数 0x05 或 0x55）</translation>
    </message>
    <message>
        <source>must turn the display on (command 0x29)</source>
        <translation>须开启显示（指令 0x29）</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>is of a later release; this one reads format %1</source>
        <translation>属于更新的版本；本版本读取格式 %1</translation>
    </message>
    <message>
        <source>the fault %1 %L2</source>
        <translation>故障 %1 %L2</translation>
    </message>
    <message>
        <source>the fault %1</source>
        <translation>故障 %1</translation>
    </message>
    <message>
        <source>needs two values with a comma between them</source>
        <translation>需要两个值，用逗号分隔</translation>
    </message>
    <message>
        <source>needs a line of this part, such as DB0 to DB7</source>
        <translation>需要该型号的一条信号线，如 DB0 至 DB7</translation>
    </message>
    <message>
        <source>needs a number from 0 to %1</source>
        <translation>需要 0 至 %1 的数</translation>
    </message>
    <message>
        <source>needs two different lines</source>
        <translation>需要两条不同的信号线</translation>
    </message>
    <message>
        <source>needs a controller with a busy flag, and a TFT&apos;s has none</source>
        <translation>需要带忙标志的控制器，而 TFT 的控制器没有</translation>
    </message>
    <message>
        <source>the dot in column 3, row 4, counted from 0, is never on</source>
        <translation>第 3 列第 4 行（从 0 数起）的点始终不亮</translation>
    </message>
    <message>
        <source>that dot is always on</source>
        <translation>该点常亮</translation>
    </message>
    <message>
        <source>a missing line, across</source>
        <translation>横向缺线</translation>
    </message>
    <message>
        <source>a missing line, down</source>
        <translation>纵向缺线</translation>
    </message>
    <message>
        <source>a data line is held low</source>
        <translation>一条数据线固定为低电平</translation>
    </message>
    <message>
        <source>a data line is held high</source>
        <translation>一条数据线固定为高电平</translation>
    </message>
    <message>
        <source>two data lines are joined</source>
        <translation>两条数据线短路</translation>
    </message>
    <message>
        <source>the controller never starts</source>
        <translation>控制器始终不启动</translation>
    </message>
    <message>
        <source>the busy flag never falls</source>
        <translation>忙标志始终不清除</translation>
    </message>
    <message>
        <source>one bit of display memory is wrong</source>
        <translation>显存有一位出错</translation>
    </message>
    <message>
        <source>twice the part&apos;s limit, or 300 mA where it has none</source>
        <translation>该型号限值的两倍；无限值时为 300 mA</translation>
    </message>
    <message>
        <source>the logic draws so many mA</source>
        <translation>逻辑电路的电流（mA）</translation>
    </message>
    <message>
        <source>the backlight draws so many mA</source>
        <translation>背光的电流（mA）</translation>
    </message>
    <message>
        <source>the socket is empty</source>
        <translation>测试座上没有模组</translation>
    </message>
    <message>
        <source>one control or data line makes no contact</source>
        <translation>一条控制线或数据线接触不良</translation>
    </message>
    <message>
        <source>the fixture&apos;s supply gives so many volts</source>
        <translation>治具电源的电压（V）</translation>
    </message>
    <message>
        <source>the fixture&apos;s current sensors do not answer</source>
        <translation>治具的电流传感器无响应</translation>
    </message>
    <message>
        <source>there is no fault %1; the forms are %2</source>
        <translation>没有故障 %1；可用的形式有 %2</translation>
    </message>
    <message>
        <source>an injected fault lies outside the part&apos;s dots</source>
        <translation>注入的故障位于该型号的点阵之外</translation>
    </message>
    <message>
        <source>restarted in mid-test, and the module lost power. Reconnect, and run the unit again</source>
        <translation>在测试中途重启，模组已断电。请重新连接并重测该件</translation>
    </message>
    <message>
        <source>has been taking frames from another program. Close that, then reconnect</source>
        <translation>正在接收另一个程序的数据。请关闭该程序后重新连接</translation>
    </message>
    <message>
        <source>Flash it with this release&apos;s lotgate-bridge.hex</source>
        <translation>请烧录本版本的 lotgate-bridge.hex</translation>
    </message>
    <message>
        <source>does not run Lotgate&apos;s firmware</source>
        <translation>运行的不是 Lotgate 固件</translation>
    </message>
    <message>
        <source>speaks protocol %1, and this release speaks %2</source>
        <translation>使用协议 %1，而本版本使用 %2</translation>
    </message>
    <message>
        <source>gave an unusable answer to the hello</source>
        <translation>的握手应答无效</translation>
    </message>
    <message>
        <source>%1 (protocol %2)</source>
        <translation>%1（协议 %2）</translation>
    </message>
    <message>
        <source>%L1. Check that this is the bridge&apos;s port, that its cable is sound, and that it has been flashed</source>
        <translation>%L1。请确认这是桥接板的端口、线缆完好且已烧录固件</translation>
    </message>
    <message>
        <source>answers only with noise</source>
        <translation>只返回乱码</translation>
    </message>
    <message>
        <source>does not answer</source>
        <translation>无响应</translation>
    </message>
    <message>
        <source>cannot be reached through the noise on the line. Check the USB cable, then reconnect</source>
        <translation>因线路干扰无法通信。请检查 USB 线后重新连接</translation>
    </message>
    <message>
        <source>has stopped answering. Check its cable, then reconnect</source>
        <translation>已停止响应。请检查线缆后重新连接</translation>
    </message>
    <message>
        <source>the bridge on %1 %L2</source>
        <translation>%1 上的桥接板%L2</translation>
    </message>
    <message>
        <source>cannot open %1: %L2</source>
        <translation>无法打开 %1：%L2</translation>
    </message>
    <message>
        <source>there is no such port. Plug the bridge in, and check the port&apos;s name</source>
        <translation>没有此端口。请插上桥接板，并核对端口名称</translation>
    </message>
    <message>
        <source>permission is denied. Join the group that owns the port, usually dialout</source>
        <translation>没有权限。请加入该端口所属的用户组，通常是 dialout</translation>
    </message>
    <message>
        <source>it is in use. Close the other program, or the other Lotgate window, that has it</source>
        <translation>端口被占用。请关闭占用它的其他程序或另一个 Lotgate 窗口</translation>
    </message>
    <message>
        <source>it does not work as a serial port (%1)</source>
        <translation>无法作为串口使用（%1）</translation>
    </message>
    <message>
        <source>the connection to %1 is lost. Check the USB cable, then reconnect</source>
        <translation>与 %1 的连接已断开。请检查 USB 线后重新连接</translation>
    </message>
    <message>
        <source>the target&apos;s points lie along one line: have more of it in view</source>
        <translation>标定板的点都在一条直线上：请让更多部分进入视野</translation>
    </message>
    <message>
        <source>give one picture of the target, or three or more at different tilts</source>
        <translation>请提供一张标定板图片，或三张以上不同倾角的图片</translation>
    </message>
    <message>
        <source>the pictures of the target differ in size, so they are not from one camera</source>
        <translation>标定板图片的尺寸不一致，不是同一台相机拍的</translation>
    </message>
    <message>
        <source>the target&apos;s points miss the model by %1 pixels: glue it to glass or metal so that it lies flat, and check the focus</source>
        <translation>标定板的点偏离模型 %1 像素：请把它平贴在玻璃或金属上，并检查对焦</translation>
    </message>
    <message>
        <source>there is no frame to work from</source>
        <translation>没有可用的图像</translation>
    </message>
    <message>
        <source>the frames must be of one size, and at least 64 pixels each way</source>
        <translation>各帧尺寸须一致，且长宽均不少于 64 像素</translation>
    </message>
    <message>
        <source>the frame is not dark: cover the lens</source>
        <translation>图像不够暗：请盖住镜头</translation>
    </message>
    <message>
        <source>%1 pixels stand out in the dark, which is over one in a thousand: cover the lens, and lower the gain</source>
        <translation>暗场中有 %1 个像素异常，超过千分之一：请盖住镜头并降低增益</translation>
    </message>
    <message>
        <source>the even surface is clipped: shorten the exposure for this step</source>
        <translation>均匀表面过曝：此步骤请缩短曝光</translation>
    </message>
    <message>
        <source>the even surface is too dark: light it, or lengthen the exposure for this step</source>
        <translation>均匀表面太暗：请打光，或在此步骤延长曝光</translation>
    </message>
    <message>
        <source>part of the frame is dark: the even surface must fill all of it</source>
        <translation>画面有一部分是暗的：均匀表面须充满整个画面</translation>
    </message>
    <message>
        <source>there is a mark near pixel %1, %2: use a featureless surface, and if the mark stays where it is when that moves, clean the lens</source>
        <translation>像素 %1, %2 附近有痕迹：请使用无纹理的表面；若移动表面后痕迹不动，请清洁镜头</translation>
    </message>
    <message>
        <source>the frame has %1 x %2 pixels, but the camera was calibrated at %3 x %4; calibrate it again</source>
        <translation>图像为 %1 x %2 像素，而相机是按 %3 x %4 校准的；请重新校准</translation>
    </message>
    <message>
        <source>dots at %1 mm</source>
        <translation>间距 %1 mm 的圆点标定板</translation>
    </message>
    <message>
        <source>chessboard of %1 x %2 corners at %3 mm</source>
        <translation>间距 %3 mm、%1 x %2 角点的棋盘格</translation>
    </message>
    <message>
        <source>the target&apos;s pitch must be more than 0 mm</source>
        <translation>标定板间距须大于 0 mm</translation>
    </message>
    <message>
        <source>a chessboard needs at least 6 x 4 inner corners</source>
        <translation>棋盘格至少需要 6 x 4 个内角点</translation>
    </message>
    <message>
        <source>no dot target found: at least 24 dots must be in view, sharp and evenly lit, without glare</source>
        <translation>未找到圆点标定板：视野内至少要有 24 个圆点，且清晰、光照均匀、无反光</translation>
    </message>
    <message>
        <source>no %L1 found: count the inner corners, and have them all in view, sharp and without glare</source>
        <translation>未找到%L1：请核对内角点数，并使其全部在视野内，清晰且无反光</translation>
    </message>
    <message>
        <source>is far darker than the frame before, as if the backlight were off</source>
        <translation>比上一帧暗得多，像是背光已熄灭</translation>
    </message>
    <message>
        <source>wrong pattern: the frame should show %L1, but it %L2; name the pattern that is showing, or let it settle and take all frames at one exposure. If the fixture does drive this pattern, the unit has a display fault</source>
        <translation>测试画面不符：应显示%L1，但图像%L2；请指定实际显示的画面，或待其稳定后以同一曝光拍摄所有帧。若治具确实在驱动此画面，则该件有显示故障</translation>
    </message>
    <message>
        <source>shows %L1</source>
        <translation>显示的是%L1</translation>
    </message>
    <message>
        <source>differs in %1 of %2 dots</source>
        <translation>在 %2 个点中有 %1 个不符</translation>
    </message>
    <message>
        <source>has no such colour</source>
        <translation>没有这种颜色</translation>
    </message>
    <message>
        <source>does not run from black to white</source>
        <translation>不是由黑到白的渐变</translation>
    </message>
    <message>
        <source>is as bright as white</source>
        <translation>与白画面一样亮</translation>
    </message>
    <message>
        <source>is lit</source>
        <translation>是亮的</translation>
    </message>
    <message>
        <source>cannot be told from a dim colour without a white frame beside it</source>
        <translation>在没有白画面对照时无法与暗色区分</translation>
    </message>
    <message>
        <source>a colour has no bits</source>
        <translation>某个颜色的位数为零</translation>
    </message>
    <message>
        <source>a compressed or OS/2 BMP</source>
        <translation>压缩的或 OS/2 格式的 BMP</translation>
    </message>
    <message>
        <source>%1 is truncated; wait until it is fully written, or copy it again</source>
        <translation>%1 不完整；请等待写入完成，或重新复制</translation>
    </message>
    <message>
        <source>%1 is damaged (%L2); save or copy it again</source>
        <translation>%1 已损坏（%L2）；请重新保存或复制</translation>
    </message>
    <message>
        <source>%1 is %L2, which is not read; save it as grey or RGB of 8 to 16 bits</source>
        <translation>%1 是%L2，无法读取；请另存为 8 至 16 位的灰度或 RGB 图片</translation>
    </message>
    <message>
        <source>it has no pixels</source>
        <translation>没有像素</translation>
    </message>
    <message>
        <source>%1 has %2 x %3 pixels, above the limit of %4 megapixels; crop it to the module</source>
        <translation>%1 有 %2 x %3 像素，超过 %4 百万像素的上限；请裁剪到模组范围</translation>
    </message>
    <message>
        <source>a JPEG of more than 8 bits</source>
        <translation>超过 8 位的 JPEG</translation>
    </message>
    <message>
        <source>a CMYK JPEG</source>
        <translation>CMYK 格式的 JPEG</translation>
    </message>
    <message>
        <source>the gamma must be from 0.3 to 4: give 1 for a linear camera, 2.2 for an ordinary photo</source>
        <translation>伽马值须在 0.3 至 4 之间：线性相机填 1，普通照片填 2.2</translation>
    </message>
    <message>
        <source>a TIFF of signed, floating-point or 32-bit samples</source>
        <translation>有符号、浮点或 32 位采样的 TIFF</translation>
    </message>
    <message>
        <source>a TIFF in a colour space such as CMYK or Lab</source>
        <translation>CMYK 或 Lab 等色彩空间的 TIFF</translation>
    </message>
    <message>
        <source>a TIFF of %1 samples a pixel</source>
        <translation>每像素 %1 个采样的 TIFF</translation>
    </message>
    <message>
        <source>its palette is missing</source>
        <translation>缺少调色板</translation>
    </message>
    <message>
        <source>%1 is not a PNG, JPEG, TIFF or BMP picture; save it as one of those</source>
        <translation>%1 不是 PNG、JPEG、TIFF 或 BMP 图片；请另存为其中一种格式</translation>
    </message>
    <message>
        <source>%1 cannot be read (%2); check the path</source>
        <translation>无法读取 %1（%2）；请检查路径</translation>
    </message>
    <message>
        <source>%1 is larger than any picture of %2 megapixels; crop it to the module</source>
        <translation>%1 比任何 %2 百万像素的图片都大；请裁剪到模组范围</translation>
    </message>
    <message>
        <source>%1 cannot be read; check its permissions</source>
        <translation>无法读取 %1；请检查其权限</translation>
    </message>
    <message>
        <source>wrong part: the dots do not have this part&apos;s proportions; check the part number, and hold the camera square to the glass</source>
        <translation>型号不符：点阵的比例与该型号不一致；请核对型号，并使相机正对玻璃</translation>
    </message>
    <message>
        <source>the scale of %1 mm a pixel disagrees with the dots, which give %2; correct the scale or leave it out, and check the part number</source>
        <translation>每像素 %1 mm 的比例与由点阵得出的 %2 不符；请更正比例或留空，并核对型号</translation>
    </message>
    <message>
        <source>the smallest counted spot must be larger than nothing</source>
        <translation>最小计数点缺陷的尺寸须大于零</translation>
    </message>
    <message>
        <source>the part has no grid of dots to find; give its zone A, dot size and dot counts in its specification</source>
        <translation>该型号没有可定位的点阵；请在规格中给出 A 区、点尺寸和点数</translation>
    </message>
    <message>
        <source>there is no frame to measure; give at least one</source>
        <translation>没有可测量的图像；请至少提供一帧</translation>
    </message>
    <message>
        <source>frame %1 (%L2): %L3</source>
        <translation>第 %1 帧（%L2）：%L3</translation>
    </message>
    <message>
        <source>too few pixels: the region is %1 x %2; give at least %3 each way</source>
        <translation>像素太少：区域为 %1 x %2；长宽均须至少 %3</translation>
    </message>
    <message>
        <source>the region %1,%2,%3,%4 is not inside the picture; keep it within %5 x %6 pixels</source>
        <translation>区域 %1,%2,%3,%4 不在图片内；请保持在 %5 x %6 像素之内</translation>
    </message>
    <message>
        <source>the region takes in more than one plain surface, or a large mark at its edge; set it inside the glass</source>
        <translation>区域包含不止一个均匀表面，或边缘有大块痕迹；请把区域设在玻璃之内</translation>
    </message>
    <message>
        <source>the surface is so noisy or rough that only strong marks show; lower the gain and lengthen the exposure</source>
        <translation>表面噪声过大或过于粗糙，只能看出明显的标记；请降低增益并延长曝光</translation>
    </message>
    <message>
        <source>spot</source>
        <translation>点缺陷</translation>
    </message>
    <message>
        <source>line</source>
        <translation>线缺陷</translation>
    </message>
    <message>
        <source>pinhole</source>
        <translation>针孔</translation>
    </message>
    <message>
        <source>dead-dot</source>
        <translation>不亮点</translation>
    </message>
    <message>
        <source>stuck-dot</source>
        <translation>常亮点</translation>
    </message>
    <message>
        <source>missing-line</source>
        <translation>缺线</translation>
    </message>
    <message>
        <source>mura</source>
        <translation>亮度不均</translation>
    </message>
    <message>
        <source>the measurement has no frame %1 to draw on</source>
        <translation>测量结果中没有可供标注的第 %1 帧</translation>
    </message>
    <message>
        <source>%L1 at the edge of the visible glass may be larger than measured; check under the loupe</source>
        <translation>可见玻璃边缘的 %L1可能大于测量值；请用放大镜检查</translation>
    </message>
    <message>
        <source>there are more than %1 marks, and only the strongest are listed; clean the glass, take off any film, and try again</source>
        <translation>标记超过 %1 处，只列出最明显的；请清洁玻璃、撕去保护膜后重试</translation>
    </message>
    <message>
        <source>%1 x %2 characters</source>
        <translation>%1 x %2 字符</translation>
    </message>
    <message>
        <source>%1 x %2 dots</source>
        <translation>%1 x %2 点</translation>
    </message>
    <message>
        <source>the scale must be from 0.00001 to 10 mm a pixel</source>
        <translation>比例须在每像素 0.00001 至 10 mm 之间</translation>
    </message>
    <message>
        <source>too few pixels: one covers about %1 mm, and sizing a spot of %2 mm needs %3 mm or less; move closer, or use a camera that puts %4 pixels across zone A</source>
        <translation>像素太少：每像素约 %1 mm，而测量 %2 mm 的点缺陷需要不大于 %3 mm；请靠近些，或改用 A 区横向能达到 %4 像素的相机</translation>
    </message>
    <message>
        <source>out of focus: the blur is %1 mm, and sizing a spot of %2 mm needs %3 mm or less; focus on the dots and hold the camera still</source>
        <translation>失焦：模糊为 %1 mm，而测量 %2 mm 的点缺陷需要不大于 %3 mm；请对点阵对焦，并保持相机稳定</translation>
    </message>
    <message>
        <source>too dark: the glass is almost black in the frame; check the light and lengthen the exposure</source>
        <translation>太暗：图像中的玻璃几乎全黑；请检查光源并延长曝光</translation>
    </message>
    <message>
        <source>too noisy: a spot would need %1 % contrast to be seen; lower the gain, lengthen the exposure, and take off any film</source>
        <translation>噪声过大：点缺陷须有 %1 % 的对比度才能看出；请降低增益、延长曝光，并撕去保护膜</translation>
    </message>
    <message>
        <source>no module found: the dots do not show in the %L1 frame; give a white frame of the unit with it, from the same place</source>
        <translation>未找到模组：%L1画面中看不到点阵；请同时提供该件在同一位置拍摄的白画面</translation>
    </message>
    <message>
        <source>no module found: the dots do not show in the %L1 frame; give an all-on frame of the unit with it, from the same place</source>
        <translation>未找到模组：%L1画面中看不到点阵；请同时提供该件在同一位置拍摄的全亮画面</translation>
    </message>
    <message>
        <source>no module found with %L1 showing %L2: it may be the wrong part or the wrong pattern; check both, and that the dots fill most of the frame, lit and in focus</source>
        <translation>未找到显示%L2的 %L1模组：可能是型号或测试画面不对；请核对两者，并确保点阵占满大部分画面、已点亮且对焦清晰</translation>
    </message>
    <message>
        <source>%1 % of zone A is outside the frame; centre the unit or move the camera back</source>
        <translation>A 区的 %1 % 在画面之外；请将该件居中，或把相机移远</translation>
    </message>
    <message>
        <source>%1 % of zone A is covered or in shadow; clear the view, or check its margin under the loupe</source>
        <translation>A 区的 %1 % 被遮挡或处于阴影中；请移开遮挡物，或用放大镜检查其边缘</translation>
    </message>
    <message>
        <source>not every pixel was seen lit, so dark spots and missing lines may be hidden; add a white frame</source>
        <translation>并非每个像素都拍到了点亮状态，可能漏检暗点和缺线；请补拍白画面</translation>
    </message>
    <message>
        <source>not every dot was seen on, so dead dots and pin holes may be hidden; add an all-on frame</source>
        <translation>并非每个点都拍到了显示状态，可能漏检不亮点和针孔；请补拍全亮画面</translation>
    </message>
    <message>
        <source>not every pixel was seen dark, so bright spots may be hidden; add a black frame</source>
        <translation>并非每个像素都拍到了熄灭状态，可能漏检亮点；请补拍黑画面</translation>
    </message>
    <message>
        <source>not every dot was seen off, so stuck dots and spots may be hidden; add an all-off frame</source>
        <translation>并非每个点都拍到了熄灭状态，可能漏检常亮点和点缺陷；请补拍全灭画面</translation>
    </message>
    <message>
        <source>%1 has no column %2</source>
        <translation>%1 没有 %2 列</translation>
    </message>
    <message>
        <source>%L1 differs from an earlier row&apos;s for the same defect</source>
        <translation>%L1 与前面同一缺陷所在行的值不同</translation>
    </message>
    <message>
        <source>a gauge study needs at least two defects, and should have ten</source>
        <translation>量具研究至少需要两个缺陷，建议十个</translation>
    </message>
    <message>
        <source>%1 has %L2 of the defect %3, but needs %4: each appraiser must read each defect equally often, and at least twice</source>
        <translation>%1 对缺陷 %3 有 %L2，但需要 %4 个：每名评价人对每个缺陷的测量次数须相同，且不少于两次</translation>
    </message>
    <message>
        <source>no reading differs from its repeats, so they are too coarse to show the gauge&apos;s scatter</source>
        <translation>重复测量的读数全部相同，分辨力不足，无法反映量具的变差</translation>
    </message>
    <message>
        <source>a gauge study takes at most %L1</source>
        <translation>量具研究最多 %L1</translation>
    </message>
    <message>
        <source>acceptable</source>
        <translation>可接受</translation>
    </message>
    <message>
        <source>marginal</source>
        <translation>有条件接受</translation>
    </message>
    <message>
        <source>unacceptable</source>
        <translation>不可接受</translation>
    </message>
    <message>
        <source>picture files</source>
        <translation>图片文件</translation>
    </message>
    <message>
        <source>colour grade %1</source>
        <translation>色差等级 %1</translation>
    </message>
    <message>
        <source>the contrast is %1 of a good unit&apos;s. Compare them by eye</source>
        <translation>对比度为良品的 %1。请目视比对</translation>
    </message>
    <message>
        <source>the brightness is %1 of a good unit&apos;s. Compare them by eye</source>
        <translation>亮度为良品的 %1。请目视比对</translation>
    </message>
    <message>
        <source>the colour is of grade %1 against a good unit&apos;s. Compare them by eye</source>
        <translation>与良品的色差等级为 %1。请目视比对</translation>
    </message>
    <message>
        <source>a picture of any content is measured alone. Leave out the others</source>
        <translation>任意内容的图片只能单独测量。请移除其他图片</translation>
    </message>
    <message>
        <source>against the taught units: %L1</source>
        <translation>与示教的良品相比：%L1</translation>
    </message>
    <message>
        <source>a unit takes at most %1 pictures</source>
        <translation>每件最多 %1 张图片</translation>
    </message>
    <message>
        <source>%1 is a picture from before the wiping. Take new ones</source>
        <translation>%1 是擦拭前的图片。请重新拍摄</translation>
    </message>
    <message>
        <source>the close-up shows no line. Take it again with the line in the middle, or type its sizes</source>
        <translation>显微图中没有线状缺陷。请将其置于中央重拍，或直接输入尺寸</translation>
    </message>
    <message>
        <source>the close-up shows no spot or pin hole. Take it again with the mark in the middle, or type its sizes</source>
        <translation>显微图中没有点状缺陷或针孔。请将其置于中央重拍，或直接输入尺寸</translation>
    </message>
    <message>
        <source>the part was taught at another setting (%L1), so its contrast and colour cannot be compared. Teach it again</source>
        <translation>该型号是在另一设置（%L1）下示教的，无法比对对比度和颜色。请重新示教</translation>
    </message>
    <message>
        <source>the approval sample was taken at another setting (%L1), so it cannot be compared. Teach the part</source>
        <translation>承认样品是在另一设置（%L1）下拍摄的，无法比对。请示教该型号</translation>
    </message>
    <message>
        <source>Camera: grade %1, and the part allows %2</source>
        <translation>相机：等级 %1，该型号允许 %2</translation>
    </message>
    <message>
        <source>over the part&apos;s limit: %L1</source>
        <translation>超出该型号的限值：%L1</translation>
    </message>
    <message>
        <source>this unit fails, so it cannot be taught. Wipe it, or take another. %L1</source>
        <translation>该件不合格，不能用于示教。请擦拭或另换一件。%L1</translation>
    </message>
    <message>
        <source>the taught units show dust on the lens: %L1, one at pixel %2, %3. Clean the lens, clear the reference, and teach the part again</source>
        <translation>示教的良品显示镜头上有灰尘：%L1，其中一处在像素 %2, %3。请清洁镜头，清除基准，再重新示教</translation>
    </message>
    <message>
        <source>%L1 does not fit these pictures. If the camera, the light or the part has changed, clear it and teach the part again</source>
        <translation>%L1 与这些图片不符。如果相机、光照或型号有变，请清除基准并重新示教</translation>
    </message>
    <message>
        <source>wiped and shot again</source>
        <translation>已擦拭并重拍</translation>
    </message>
    <message>
        <source>%1: teaching good unit %2 of %3</source>
        <translation>%1：正在示教良品 %2 / %3</translation>
    </message>
    <message>
        <source>these very pictures were taught already, as unit %1. Take another good unit</source>
        <translation>这些图片已作为第 %1 件示教过。请另换一件良品</translation>
    </message>
    <message>
        <source>the reference of %1 has %2 units, which is the most. Clear it to start again</source>
        <translation>%1 的基准已有 %2 件，达到上限。清除后可重新开始</translation>
    </message>
    <message>
        <source>the reference of %1 cannot be used: %L2. Clear it, and teach the part again</source>
        <translation>%1 的基准无法使用：%L2。请清除后重新示教</translation>
    </message>
    <message>
        <source>this unit does not go with those taught: %L1. If the bench has changed, clear the reference of %2 and start again</source>
        <translation>该件与已示教的良品不一致：%L1。如果检测台有变动，请清除 %2 的基准并重新开始</translation>
    </message>
    <message>
        <source>Good unit %1 of %2 taught with %L3</source>
        <translation>已用 %L3 示教 %2 的第 %1 件良品</translation>
    </message>
    <message>
        <source>clearing the reference</source>
        <translation>清除基准</translation>
    </message>
    <message>
        <source>Simulated reference of %1 cleared</source>
        <translation>已清除 %1 的模拟基准</translation>
    </message>
    <message>
        <source>Reference of %1 cleared</source>
        <translation>已清除 %1 的基准</translation>
    </message>
    <message>
        <source>the module showed no test pattern, so faulty dots could not be told from its content; to pass it, measure it with its test patterns</source>
        <translation>模组未显示测试画面，无法区分坏点与显示内容；如需判为合格，请用测试画面测量</translation>
    </message>
    <message>
        <source>no dots show, so the scale is taken from the window and no dot was tested; to pass the module, measure it with its test patterns</source>
        <translation>看不到点阵，比例取自视窗，未检查任何点；如需判为合格，请用测试画面测量</translation>
    </message>
    <message>
        <source>this part&apos;s dots could not be made out, so the scale is taken from the window and the content was not searched; check the part number, move closer and focus</source>
        <translation>无法辨认该型号的点阵，比例取自视窗，未检查显示内容；请核对型号，靠近并对焦</translation>
    </message>
    <message>
        <source>the close-up shows much that is not this part&apos;s glass, so marks may be false; check the part number, clean the glass, and keep captions out of the picture</source>
        <translation>显微图中有大片区域不是该型号的玻璃，标记可能是误报；请核对型号，清洁玻璃，并去掉图中的文字</translation>
    </message>
    <message>
        <source>the dots&apos; proportions are %1 % from this part&apos;s; check the part number, and hold the microscope square to the glass</source>
        <translation>点的长宽比与该型号相差 %1 %；请核对型号，并使显微镜垂直于玻璃</translation>
    </message>
    <message>
        <source>no dots of this part found in the close-up; check the part number, switch the dots on, and focus on at least three each way, or else give the scale</source>
        <translation>显微图中未找到该型号的点阵；请核对型号，点亮点阵，并对焦到横竖各至少三个点，或直接给出比例</translation>
    </message>
    <message>
        <source>a close-up shows only a few dots, and cannot tell a faulty one from the content; inspect the rest of the unit</source>
        <translation>显微图只显示少数几个点，无法区分坏点与显示内容；请检查该件的其余部分</translation>
    </message>
    <message>
        <source>shows %L1; a unit that lies upside down looks so too, and must be turned</source>
        <translation>显示的是%L1；该件放倒时也会如此，须转正</translation>
    </message>
    <message>
        <source>possibly the wrong part: %L1; check the part number</source>
        <translation>型号可能不对：%L1；请核对型号</translation>
    </message>
    <message>
        <source>possibly the wrong part: the dots&apos; proportions differ from this part&apos;s by %1 %; check the part number, and hold the camera square to the glass</source>
        <translation>型号可能不对：点的长宽比与该型号相差 %1 %；请核对型号，并使相机垂直于玻璃</translation>
    </message>
    <message>
        <source>the dots are dark on bright glass, and this part&apos;s are bright on dark</source>
        <translation>图中是亮底暗点，而该型号是暗底亮点</translation>
    </message>
    <message>
        <source>the dots are bright on dark glass, and this part&apos;s are dark on bright</source>
        <translation>图中是暗底亮点，而该型号是亮底暗点</translation>
    </message>
    <message>
        <source>overexposed: %1 % of the glass is saturated, and marks are lost there; shorten the exposure, lower the gain, or remove the glare</source>
        <translation>过曝：玻璃的 %1 % 已饱和，该处的标记会丢失；请缩短曝光、降低增益或消除反光</translation>
    </message>
    <message>
        <source>wrong part: by its dots the window is about %1 mm wide, and this part&apos;s is %2 mm; check the part number, and that all of the window is in view</source>
        <translation>型号不对：按点阵推算视窗宽约 %1 mm，而该型号为 %2 mm；请核对型号，并确保整个视窗都在画面内</translation>
    </message>
    <message>
        <source>wrong pattern: the frame should show %L1, but the module shows other content; show the pattern, or measure the frame as &quot;any&quot;. If the fixture does drive this pattern, the unit has a display fault</source>
        <translation>测试画面不符：应显示%L1，但模组显示的是其他内容；请显示该画面，或按“任意内容”（any）测量。若治具确实在驱动此画面，则该件有显示故障</translation>
    </message>
    <message>
        <source>no whole module found: this looks like a close-up of a few dots; measure it as a close-up, or move back until all of zone A is in view</source>
        <translation>未找到完整的模组：这像是少数几个点的显微图；请按显微图测量，或把相机移远，使整个 A 区都在画面内</translation>
    </message>
    <message>
        <source>no module found with %L1: check the part number, light the module, and have all of its window in view and square to the camera</source>
        <translation>未找到 %L1模组：请核对型号，点亮模组，并使整个视窗都在画面内且正对相机</translation>
    </message>
    <message>
        <source>no module found with %L1, and too few pixels: the picture is %2 x %3, and sizing a spot of %4 mm needs %5 along zone A; check the part number, and use a finer camera</source>
        <translation>未找到 %L1模组，且像素太少：图片为 %2 x %3，而测量 %4 mm 的点状缺陷需要沿 A 区有 %5 个像素；请核对型号，并改用分辨率更高的相机</translation>
    </message>
    <message>
        <source>%L1. The module also shows other content than %L2; for a coarse review of this picture, measure it as &quot;any&quot;</source>
        <translation>%L1。模组显示的也不是%L2；如需粗略复查此图，请按“任意内容”（any）测量</translation>
    </message>
    <message>
        <source>%L1. For a coarse review of this picture, measure it as &quot;any&quot;</source>
        <translation>%L1。如需粗略复查此图，请按“任意内容”（any）测量</translation>
    </message>
    <message>
        <source>wrong part: %L1; check the part number, or measure the frame as &quot;any&quot;</source>
        <translation>型号不对：%L1；请核对型号，或按“任意内容”（any）测量</translation>
    </message>
    <message>
        <source>the window is lit, but the dots do not show in the %L1 frame; give an all-on frame of the unit with it, from the same place, or measure the frame as &quot;any&quot;</source>
        <translation>视窗已点亮，但%L1画面中看不到点阵；请同时提供该件在同一位置的全亮画面，或按“任意内容”（any）测量</translation>
    </message>
    <message>
        <source>wrong pattern: the frame should show %L1, but the window is blank; check the contrast and the contacts. If they are good, the unit has a display fault</source>
        <translation>测试画面不符：应显示%L1，但视窗一片空白；请检查对比度和触点。若两者正常，则该件有显示故障</translation>
    </message>
    <message>
        <source>the dots show, but their edges are too unclear to be fitted; take off any film, focus on the dots and hold the camera square, or measure the frame as &quot;any&quot;</source>
        <translation>能看到点阵，但边缘太模糊，无法拟合；请撕去保护膜，对焦到点阵并使相机垂直于玻璃，或按“任意内容”（any）测量</translation>
    </message>
    <message>
        <source>a lit window was found, but not %L1 showing %L2: it may be the wrong part or the wrong pattern; check both, or measure the frame as &quot;any&quot;</source>
        <translation>找到了点亮的视窗，但不是显示%L2的 %L1模组：可能是型号或测试画面不对；请核对两者，或按“任意内容”（any）测量</translation>
    </message>
    <message>
        <source>only a whole module that shows test patterns can be taught</source>
        <translation>只有显示测试画面的完整模组才能用于示教</translation>
    </message>
    <message>
        <source>a reference needs at least one good unit</source>
        <translation>基准至少需要一件良品</translation>
    </message>
    <message>
        <source>a taught unit is damaged, or was stored by a later version of Lotgate; clear the reference and teach the part again</source>
        <translation>某件示教良品的数据已损坏，或由更新版本的 Lotgate 保存；请清除基准并重新示教</translation>
    </message>
    <message>
        <source>the pictures have %1 x %2 pixels and not %3 x %4</source>
        <translation>图片为 %1 x %2 像素，而不是 %3 x %4</translation>
    </message>
    <message>
        <source>the gamma is %1 and not %2</source>
        <translation>伽马值为 %1，而不是 %2</translation>
    </message>
    <message>
        <source>the scale is %1 mm a pixel and not %2</source>
        <translation>比例为每像素 %1 mm，而不是 %2</translation>
    </message>
    <message>
        <source>the unit lies elsewhere in the picture</source>
        <translation>该件在画面中的位置不同</translation>
    </message>
    <message>
        <source>the light falls differently on much of the glass</source>
        <translation>玻璃上大片区域的光照不同</translation>
    </message>
    <message>
        <source>this unit was not taken as the taught ones were: %L1</source>
        <translation>该件的拍摄条件与已示教的良品不同：%L1</translation>
    </message>
    <message>
        <source>the reference does not fit, and was not used: %L1; put the camera and the light back as they were, or teach the part again</source>
        <translation>基准不再适用，未被使用：%L1；请把相机和光源恢复原状，或重新示教</translation>
    </message>
    <message>
        <source>on %1 % of the glass a spot of %2 mm would not have shown; check the hatched area by eye, or remove glare and dust, focus, and set the exposure so that no colour is clipped or black</source>
        <translation>在玻璃的 %1 % 上看不出 %2 mm 的点状缺陷；请目检斜线区域，或消除反光和灰尘、重新对焦，并调整曝光，使各颜色既不饱和也不全黑</translation>
    </message>
</context>
</TS>
