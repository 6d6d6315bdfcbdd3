<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>criteria</name>
    <message>
        <source>2.0 inch TFT, 176 × 220 pixels</source>
        <translation>2.0 英寸 TFT，176 × 220 像素</translation>
    </message>
    <message>
        <source>Backlight brightness</source>
        <translation>背光亮度</translation>
    </message>
    <message>
        <source>At the centre. The figure is for the backlight, before the panel, which passes about 6 %.</source>
        <translation>在中心测量。该数值指未经面板的背光，面板透过率约 6 %。</translation>
    </message>
    <message>
        <source>2600 cd/m² stands in the backlight table, so it is not a limit on the assembled module.</source>
        <translation>2600 cd/m² 列于背光参数表，故不作为整个模组的限值。</translation>
    </message>
    <message>
        <source>Nine-point uniformity</source>
        <translation>九点均匀性</translation>
    </message>
    <message>
        <source>The dimmest of nine points over the brightest.</source>
        <translation>九点中最暗值与最亮值之比。</translation>
    </message>
    <message>
        <source>Backlight chromaticity x</source>
        <translation>背光色坐标 x</translation>
    </message>
    <message>
        <source>Backlight chromaticity y</source>
        <translation>背光色坐标 y</translation>
    </message>
    <message>
        <source>Backlight current, each LED</source>
        <translation>背光电流（每颗 LED）</translation>
    </message>
    <message>
        <source>Backlight voltage</source>
        <translation>背光电压</translation>
    </message>
    <message>
        <source>Contrast ratio</source>
        <translation>对比度</translation>
    </message>
    <message>
        <source>The remark &quot;Reference Only&quot; is read as one merged cell that covers the whole table of section 9.</source>
        <translation>备注“仅供参考”按合并单元格理解，适用于第 9 节整张表。</translation>
    </message>
    <message>
        <source>Response time, rise and fall</source>
        <translation>响应时间（上升加下降）</translation>
    </message>
    <message>
        <source>Transmittance</source>
        <translation>透过率</translation>
    </message>
    <message>
        <source>White chromaticity x</source>
        <translation>白色色坐标 x</translation>
    </message>
    <message>
        <source>White chromaticity y</source>
        <translation>白色色坐标 y</translation>
    </message>
    <message>
        <source>Red chromaticity x</source>
        <translation>红色色坐标 x</translation>
    </message>
    <message>
        <source>Red chromaticity y</source>
        <translation>红色色坐标 y</translation>
    </message>
    <message>
        <source>Green chromaticity x</source>
        <translation>绿色色坐标 x</translation>
    </message>
    <message>
        <source>Green chromaticity y</source>
        <translation>绿色色坐标 y</translation>
    </message>
    <message>
        <source>Blue chromaticity x</source>
        <translation>蓝色色坐标 x</translation>
    </message>
    <message>
        <source>Blue chromaticity y</source>
        <translation>蓝色色坐标 y</translation>
    </message>
    <message>
        <source>Outline width</source>
        <translation>外形宽度</translation>
    </message>
    <message>
        <source>Outline height</source>
        <translation>外形高度</translation>
    </message>
    <message>
        <source>Outline thickness</source>
        <translation>外形厚度</translation>
    </message>
    <message>
        <source>8 × 2 characters, STN positive, yellow-green backlight</source>
        <translation>8 × 2 字符，STN 正显，黄绿色背光</translation>
    </message>
    <message>
        <source>At 25 °C, seen from 10° off the normal.</source>
        <translation>25 °C，偏离法线 10° 观察。</translation>
    </message>
    <message>
        <source>Rise time</source>
        <translation>上升时间</translation>
    </message>
    <message>
        <source>Section 13 gives response time no class. It is taken as major, with the other faults of display.</source>
        <translation>第 13 节未规定响应时间的类别，现与其他显示故障一样按严重处理。</translation>
    </message>
    <message>
        <source>Fall time</source>
        <translation>下降时间</translation>
    </message>
    <message>
        <source>Backlight current</source>
        <translation>背光电流</translation>
    </message>
    <message>
        <source>16 × 2 characters, FSTN negative, white backlight</source>
        <translation>16 × 2 字符，FSTN 负显，白色背光</translation>
    </message>
    <message>
        <source>20 × 2 characters, STN positive, yellow-green backlight</source>
        <translation>20 × 2 字符，STN 正显，黄绿色背光</translation>
    </message>
    <message>
        <source>144 × 32 dots, STN positive, yellow-green backlight</source>
        <translation>144 × 32 点阵，STN 正显，黄绿色背光</translation>
    </message>
    <message>
        <source>Wincom character and graphic modules, section 13</source>
        <translation>Wincom 字符及图形点阵模组，第 13 节</translation>
    </message>
    <message>
        <source>Section 13 prints no viewing conditions.</source>
        <translation>第 13 节未给出观察条件。</translation>
    </message>
    <message>
        <source>The table&apos;s heading says &quot;* is not including&quot;, and note 11 (PCB) carries the star. The table still classes a wrong or missing component as major, so note 11 is applied.</source>
        <translation>表头注明“带 * 者不包括”，而注 11（PCB）带星号；但表中仍将错件、缺件列为严重，故执行注 11。</translation>
    </message>
    <message>
        <source>Major</source>
        <translation>严重</translation>
    </message>
    <message>
        <source>Minor</source>
        <translation>轻微</translation>
    </message>
    <message>
        <source>Spot or dust</source>
        <translation>点缺陷或灰尘</translation>
    </message>
    <message>
        <source>13, note 3</source>
        <translation>13，注 3</translation>
    </message>
    <message>
        <source>Black or white spots and dust, in the polarizer too. Look again when lit.</source>
        <translation>黑点、白点及灰尘，含偏光片内的。点亮后再看一次。</translation>
    </message>
    <message>
        <source>φ = 0.10 falls between the first two printed rows, so it is counted.</source>
        <translation>φ = 0.10 落在原表前两行之间，故计入。</translation>
    </message>
    <message>
        <source>Line or scratch</source>
        <translation>线缺陷或划伤</translation>
    </message>
    <message>
        <source>13, note 4</source>
        <translation>13，注 4</translation>
    </message>
    <message>
        <source>The two thin rows share one allowance of 2. A line that fits no row fails. WG14432A&apos;s copy of the table has lost a merged cell, and is read like the others.</source>
        <translation>细线的两行共用 2 个的允许数。不符合任何一行的线缺陷判不合格。WG14432A 规格书中该表丢失了一个合并单元格，按其他型号理解。</translation>
    </message>
    <message>
        <source>point</source>
        <translation>点缺陷</translation>
    </message>
    <message>
        <source>Bubble in the polarizer</source>
        <translation>偏光片气泡</translation>
    </message>
    <message>
        <source>Bubbles and foreign material.</source>
        <translation>气泡及异物。</translation>
    </message>
    <message>
        <source>Bubbles and spots share the allowances of note 3.</source>
        <translation>气泡与点缺陷共用注 3 的允许数。</translation>
    </message>
    <message>
        <source>Liquid crystal leak</source>
        <translation>漏液</translation>
    </message>
    <message>
        <source>13, note 1</source>
        <translation>13，注 1</translation>
    </message>
    <message>
        <source>Rainbow</source>
        <translation>彩虹</translation>
    </message>
    <message>
        <source>13, note 5</source>
        <translation>13，注 5</translation>
    </message>
    <message>
        <source>The colour changes more than twice across the view area.</source>
        <translation>可视区内颜色变化超过两次。</translation>
    </message>
    <message>
        <source>Background colour</source>
        <translation>底色</translation>
    </message>
    <message>
        <source>13, note 2</source>
        <translation>13，注 2</translation>
    </message>
    <message>
        <source>It differs from the approval sample.</source>
        <translation>与承认样品不一致。</translation>
    </message>
    <message>
        <source>No display</source>
        <translation>无显示</translation>
    </message>
    <message>
        <source>Short or open circuit</source>
        <translation>短路或断路</translation>
    </message>
    <message>
        <source>A dead dot, a stuck dot or a missing line.</source>
        <translation>不亮点、常亮点或缺线。</translation>
    </message>
    <message>
        <source>Look again with all dots on, and with all off.</source>
        <translation>全亮和全灭时各再看一次。</translation>
    </message>
    <message>
        <source>A dead dot, a stuck dot and a missing line are taken as shorts or opens.</source>
        <translation>不亮点、常亮点和缺线均按短路或断路处理。</translation>
    </message>
    <message>
        <source>Pin hole in a dot</source>
        <translation>点内针孔</translation>
    </message>
    <message>
        <source>13, note 7</source>
        <translation>13，注 7</translation>
    </message>
    <message>
        <source>&quot;dot&quot; is the dot&apos;s smaller side, the datasheet&apos;s W.</source>
        <translation>“dot”指点的短边，即规格书中的 W。</translation>
    </message>
    <message>
        <source>The segment width W is the dot&apos;s smaller side. A hole under 0.10 is disregarded even where it is over W/4.</source>
        <translation>笔段宽度 W 取点的短边。小于 0.10 的针孔即使超过 W/4 也忽略不计。</translation>
    </message>
    <message>
        <source>Flicker</source>
        <translation>闪烁</translation>
    </message>
    <message>
        <source>Contrast: dim or ghosting</source>
        <translation>对比度：显示淡或鬼影</translation>
    </message>
    <message>
        <source>Worse than the approval sample.</source>
        <translation>比承认样品差。</translation>
    </message>
    <message>
        <source>Wrong viewing direction</source>
        <translation>视角方向错误</translation>
    </message>
    <message>
        <source>Backlight</source>
        <translation>背光</translation>
    </message>
    <message>
        <source>13, notes 1 and 8</source>
        <translation>13，注 1、注 8</translation>
    </message>
    <message>
        <source>The wrong backlight, or not of the specified colour.</source>
        <translation>背光用错，或颜色不符合规定。</translation>
    </message>
    <message>
        <source>It flickers.</source>
        <translation>有闪烁。</translation>
    </message>
    <message>
        <source>Chip in one face</source>
        <translation>单面崩边</translation>
    </message>
    <message>
        <source>13, note 6</source>
        <translation>13，注 6</translation>
    </message>
    <message>
        <source>The four chip tables are named here by their limits, as their figures were not available. Y is printed as a bare 0.5 mm and read as at most. The glass thickness t is not printed, so it is measured. Chips keep their limits in any zone.</source>
        <translation>因缺少附图，四张崩边表在此按各自的限值命名。Y 仅印作 0.5 mm，按上限理解。玻璃厚度 t 未给出，须实测。崩边的限值不分区域。</translation>
    </message>
    <message>
        <source>Chip through the glass</source>
        <translation>贯穿崩边</translation>
    </message>
    <message>
        <source>Chip at a corner</source>
        <translation>崩角</translation>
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
        <source>Reaches the ITO</source>
        <translation>伤及 ITO</translation>
    </message>
    <message>
        <source>Long, shallow chip</source>
        <translation>长条浅崩边</translation>
    </message>
    <message>
        <source>Protrusion</source>
        <translation>凸起</translation>
    </message>
    <message>
        <source>13, note 12</source>
        <translation>13，注 12</translation>
    </message>
    <message>
        <source>Soldering</source>
        <translation>焊接</translation>
    </message>
    <message>
        <source>13, note 9</source>
        <translation>13，注 9</translation>
    </message>
    <message>
        <source>Heavy dirt or solder balls on the board. Size dirt as in note 3.</source>
        <translation>板上有严重脏污或锡珠。脏污尺寸按注 3 判定。</translation>
    </message>
    <message>
        <source>Half of a lead or less is soldered to its land.</source>
        <translation>引脚焊在焊盘上的部分不超过一半。</translation>
    </message>
    <message>
        <source>Wire</source>
        <translation>导线</translation>
    </message>
    <message>
        <source>13, note 10</source>
        <translation>13，注 10</translation>
    </message>
    <message>
        <source>Rusted copper wire.</source>
        <translation>铜线生锈。</translation>
    </message>
    <message>
        <source>A cracked wire joint.</source>
        <translation>导线接头开裂。</translation>
    </message>
    <message>
        <source>Bare copper inside the flat cable.</source>
        <translation>排线内部露铜。</translation>
    </message>
    <message>
        <source>Flat cable or pins reversed</source>
        <translation>排线或插针装反</translation>
    </message>
    <message>
        <source>Wrong or missing component</source>
        <translation>错件或缺件</translation>
    </message>
    <message>
        <source>13, note 11</source>
        <translation>13，注 11</translation>
    </message>
    <message>
        <source>A component is missing, wrong or wrongly placed.</source>
        <translation>元件缺失、用错或位置不对。</translation>
    </message>
    <message>
        <source>A screw is rusted or damaged.</source>
        <translation>螺丝生锈或损坏。</translation>
    </message>
    <message>
        <source>TAB position</source>
        <translation>TAB 位置</translation>
    </message>
    <message>
        <source>13, note 13</source>
        <translation>13，注 13</translation>
    </message>
    <message>
        <source>Offset across</source>
        <translation>横向偏移</translation>
    </message>
    <message>
        <source>Offset along</source>
        <translation>纵向偏移</translation>
    </message>
    <message>
        <source>Terminal width</source>
        <translation>端子宽度</translation>
    </message>
    <message>
        <source>Terminal height</source>
        <translation>端子高度</translation>
    </message>
    <message>
        <source>TAB bonding strength</source>
        <translation>TAB 邦定强度</translation>
    </message>
    <message>
        <source>Pull at 1 mm a minute. P is the force over the bond&apos;s width.</source>
        <translation>以每分钟 1 mm 的速度拉伸。P 为拉力除以邦定宽度。</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>Spots, lines and pin holes in zone A</source>
        <translation>A 区的点缺陷、线缺陷和针孔</translation>
    </message>
    <message>
        <source>13, note 14</source>
        <translation>13，注 14</translation>
    </message>
    <message>
        <source>Each counted spot, bubble, line and pin hole is one non-conformity, so a third small spot fails although note 3 alone allows it. Chips and protrusions are outside the total. Zone A is the view area.</source>
        <translation>每个计入的点缺陷、气泡、线缺陷和针孔各算一处不合格，因此第三个小点即判不合格，尽管单按注 3 是允许的。崩边和凸起不计入总数。A 区即可视区。</translation>
    </message>
    <message>
        <source>Spacing in zone A</source>
        <translation>A 区缺陷间距</translation>
    </message>
    <message>
        <source>Distance is taken between centres, and only between counted findings.</source>
        <translation>距离按中心计，且只在计入的缺陷之间测量。</translation>
    </message>
    <message>
        <source>Wincom TFT modules, section 11</source>
        <translation>Wincom TFT 模组，第 11 节</translation>
    </message>
    <message>
        <source>1000 ± 200 lux; in the darkroom, 100 ± 50 lux</source>
        <translation>1000 ± 200 lx；暗室内 100 ± 50 lx</translation>
    </message>
    <message>
        <source>Facing the module, by eye from 30 cm</source>
        <translation>正对模组，距 30 cm 目视</translation>
    </message>
    <message>
        <source>Light falling at 30°, looking within 45°</source>
        <translation>光线以 30° 入射，视角在 45° 以内</translation>
    </message>
    <message>
        <source>Protective film left on</source>
        <translation>不撕保护膜</translation>
    </message>
    <message>
        <source>Section 11 gives AQLs but names no sampling standard: MIL-STD-105E, level II, is used.</source>
        <translation>第 11 节给出了 AQL，但未指明抽样标准：现采用 MIL-STD-105E，检验水平 II。</translation>
    </message>
    <message>
        <source>Clause 3.1 is taken as appearance and 3.2 as electro-optical, and the two groups are counted apart. Zone A is the active area.</source>
        <translation>条款 3.1 按外观、3.2 按光电处理，两组分别计数。A 区即有效显示区。</translation>
    </message>
    <message>
        <source>Appearance major</source>
        <translation>外观严重</translation>
    </message>
    <message>
        <source>Appearance minor</source>
        <translation>外观轻微</translation>
    </message>
    <message>
        <source>Appearance total</source>
        <translation>外观合计</translation>
    </message>
    <message>
        <source>Electro-optical major</source>
        <translation>光电严重</translation>
    </message>
    <message>
        <source>Electro-optical minor</source>
        <translation>光电轻微</translation>
    </message>
    <message>
        <source>Electro-optical total</source>
        <translation>光电合计</translation>
    </message>
    <message>
        <source>Dot, dirt or impurity</source>
        <translation>点状物、脏污或杂质</translation>
    </message>
    <message>
        <source>Fibre, scratch or fold</source>
        <translation>毛丝、划伤或折痕</translation>
    </message>
    <message>
        <source>The printed table starts above W = 0.05. Below that it takes the rows of 3.2.12, which names the same defects.</source>
        <translation>原表从 W = 0.05 以上开始。更细的采用 3.2.12 的各行，该条所列缺陷相同。</translation>
    </message>
    <message>
        <source>Polarizer bubble or dent</source>
        <translation>偏光片气泡或凹痕</translation>
    </message>
    <message>
        <source>Polarizer prick</source>
        <translation>偏光片刺伤</translation>
    </message>
    <message>
        <source>Unlike its neighbours it has no note on the active area, so it holds in zone B too.</source>
        <translation>与相邻条款不同，该条未注明仅限有效显示区，故 B 区同样适用。</translation>
    </message>
    <message>
        <source>Black or white dot, lit</source>
        <translation>黑点或白点（点亮）</translation>
    </message>
    <message>
        <source>Look on the black of the next step too.</source>
        <translation>在下一步的黑画面上也要查看。</translation>
    </message>
    <message>
        <source>Fibre or scratch, lit</source>
        <translation>毛丝或划伤（点亮）</translation>
    </message>
    <message>
        <source>The last row, &quot;W &gt; 0.1; L &gt; 3.0&quot;, is read as either.</source>
        <translation>末行“W &gt; 0.1；L &gt; 3.0”按满足其一理解。</translation>
    </message>
    <message>
        <source>Missing line</source>
        <translation>缺线</translation>
    </message>
    <message>
        <source>Light or dark row or column</source>
        <translation>行或列偏亮、偏暗</translation>
    </message>
    <message>
        <source>It can be seen through a 2 % ND filter.</source>
        <translation>透过 2 % ND 滤光片仍可见。</translation>
    </message>
    <message>
        <source>No display of a still picture</source>
        <translation>静止画面无显示</translation>
    </message>
    <message>
        <source>Printed as &quot;no display in immobility&quot;.</source>
        <translation>原文意为“静止时无显示”。</translation>
    </message>
    <message>
        <source>Pattern flickers</source>
        <translation>画面闪烁</translation>
    </message>
    <message>
        <source>Mura</source>
        <translation>亮度不均</translation>
    </message>
    <message>
        <source>Over-current</source>
        <translation>电流过大</translation>
    </message>
    <message>
        <source>The limit is the LCD drive current of section 6.</source>
        <translation>限值取第 6 节的 LCD 驱动电流。</translation>
    </message>
    <message>
        <source>Drive current</source>
        <translation>驱动电流</translation>
    </message>
    <message>
        <source>Voltage out of range</source>
        <translation>电压超出范围</translation>
    </message>
    <message>
        <source>The range is the logic supply of section 6.</source>
        <translation>范围取第 6 节的逻辑电源电压。</translation>
    </message>
    <message>
        <source>Logic supply</source>
        <translation>逻辑电源电压</translation>
    </message>
    <message>
        <source>Blurred or garbled pattern</source>
        <translation>画面模糊或错乱</translation>
    </message>
    <message>
        <source>Backlight dim or flickering</source>
        <translation>背光暗或闪烁</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Not as in the engineering drawing.</source>
        <translation>与工程图纸不符。</translation>
    </message>
    <message>
        <source>Crack</source>
        <translation>裂纹</translation>
    </message>
    <message>
        <source>Any linear crack in the panel.</source>
        <translation>面板上任何线状裂纹。</translation>
    </message>
    <message>
        <source>Any other crack that is worse than the limit sample.</source>
        <translation>其他比限度样品差的裂纹。</translation>
    </message>
    <message>
        <source>Glass protrusion</source>
        <translation>玻璃凸起</translation>
    </message>
    <message>
        <source>In the conductive area. Its length is disregarded.</source>
        <translation>位于导电区。长度不计。</translation>
    </message>
    <message>
        <source>Stands out by</source>
        <translation>凸出量</translation>
    </message>
    <message>
        <source>Pin width</source>
        <translation>引脚宽度</translation>
    </message>
    <message>
        <source>In the bonding area</source>
        <translation>位于邦定区</translation>
    </message>
    <message>
        <source>Affects assembly</source>
        <translation>影响装配</translation>
    </message>
    <message>
        <source>Chip in the electrodes</source>
        <translation>电极区崩边</translation>
    </message>
    <message>
        <source>Pin side, conductive area. Length and depth are disregarded.</source>
        <translation>引脚侧，导电区。长度和深度不计。</translation>
    </message>
    <message>
        <source>Bonding length</source>
        <translation>邦定长度</translation>
    </message>
    <message>
        <source>Chip on the pin side</source>
        <translation>引脚侧崩边</translation>
    </message>
    <message>
        <source>Outside the conductive area. Alignment marks count as ITO; scribe marks do not.</source>
        <translation>位于导电区之外。对位标记按 ITO 计，切割标记不计。</translation>
    </message>
    <message>
        <source>The printed conditions must all hold: clear of the ITO, and within the limit for its depth.</source>
        <translation>所列条件须全部满足：不伤及 ITO，且在其深度对应的限值之内。</translation>
    </message>
    <message>
        <source>Black border width</source>
        <translation>黑边宽度</translation>
    </message>
    <message>
        <source>Touches the seal</source>
        <translation>触及框胶</translation>
    </message>
    <message>
        <source>Chip on another side</source>
        <translation>其他侧崩边</translation>
    </message>
    <message>
        <source>&quot;b not touch the seal glue: Reject&quot; is taken as a misprint of item 5: touching rejects.</source>
        <translation>“b 未触及框胶：拒收”按第 5 项的误印处理：触及才判不合格。</translation>
    </message>
    <message>
        <source>FPC copper peeling</source>
        <translation>FPC 铜箔剥离</translation>
    </message>
    <message>
        <source>FPC release tape</source>
        <translation>FPC 离型纸</translation>
    </message>
    <message>
        <source>Missing or peeling.</source>
        <translation>缺失或翘起。</translation>
    </message>
    <message>
        <source>Dirt on the FPC</source>
        <translation>FPC 脏污</translation>
    </message>
    <message>
        <source>On the side that the customer uses.</source>
        <translation>位于客户使用的一面。</translation>
    </message>
    <message>
        <source>No size is disregarded: every speck counts.</source>
        <translation>不论大小均不忽略：每个污点都计入。</translation>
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
        <source>Bridges the ITO</source>
        <translation>跨接 ITO</translation>
    </message>
    <message>
        <source>Black tape shifted</source>
        <translation>黑胶带偏位</translation>
    </message>
    <message>
        <source>It sticks to the polarizer.</source>
        <translation>粘到偏光片上。</translation>
    </message>
    <message>
        <source>It leaves the IC bare.</source>
        <translation>IC 外露。</translation>
    </message>
    <message>
        <source>It passes the edge of the FPC or heat seal.</source>
        <translation>超出 FPC 或热压斑马纸边缘。</translation>
    </message>
    <message>
        <source>No black tape</source>
        <translation>缺黑胶带</translation>
    </message>
    <message>
        <source>Tape misplaced</source>
        <translation>胶带贴错位置</translation>
    </message>
    <message>
        <source>Mylar tape peels</source>
        <translation>麦拉胶带脱落</translation>
    </message>
    <message>
        <source>It comes off before the protective film does.</source>
        <translation>先于保护膜脱落。</translation>
    </message>
    <message>
        <source>Printed as &quot;Mara tape&quot;.</source>
        <translation>原文印作“Mara tape”。</translation>
    </message>
    <message>
        <source>Too little silicone</source>
        <translation>硅胶不足</translation>
    </message>
    <message>
        <source>ITO or circuit is left uncovered, against the engineering drawing.</source>
        <translation>ITO 或线路未被覆盖，与工程图纸不符。</translation>
    </message>
    <message>
        <source>Tuffy glue</source>
        <translation>Tuffy 胶</translation>
    </message>
    <message>
        <source>Bare copper is left uncovered: mark it with no value.</source>
        <translation>露铜未被覆盖：标记即可，不填数值。</translation>
    </message>
    <message>
        <source>Cover layer</source>
        <translation>覆盖层</translation>
    </message>
    <message>
        <source>Glue too high</source>
        <translation>胶过高</translation>
    </message>
    <message>
        <source>It stands above the front polarizer.</source>
        <translation>高出上偏光片。</translation>
    </message>
    <message>
        <source>Spacing of polarizer pricks</source>
        <translation>偏光片刺伤间距</translation>
    </message>
</context>
</TS>
