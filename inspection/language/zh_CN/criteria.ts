<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>criteria</name>
    <message>
        <source>2.0 inch TFT, 176 × 220 pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backlight brightness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2600 cd/m² stands in the backlight table, so it is not a limit on the assembled module.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nine-point uniformity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backlight chromaticity x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backlight chromaticity y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backlight current, each LED</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backlight voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contrast ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>9</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The remark &quot;Reference Only&quot; is read as one merged cell that covers the whole table of section 9.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response time, rise and fall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transmittance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>White chromaticity x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>White chromaticity y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red chromaticity x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red chromaticity y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Green chromaticity x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Green chromaticity y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blue chromaticity x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blue chromaticity y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outline width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outline height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outline thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>8 × 2 characters, STN positive, yellow-green backlight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>7</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rise time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section 13 gives response time no class. It is taken as major, with the other faults of display.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fall time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backlight current</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>6</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>16 × 2 characters, FSTN negative, white backlight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>20 × 2 characters, STN positive, yellow-green backlight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>144 × 32 dots, STN positive, yellow-green backlight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wincom character and graphic modules, section 13</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Major</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spot or dust</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13, note 3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>φ = 0.10 falls between the first two printed rows, so it is counted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line or scratch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13, note 4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two thin rows share one allowance of 2. A line that fits no row fails. WG14432A&apos;s copy of the table has lost a merged cell, and is read like the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bubble in the polarizer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bubbles and spots share the allowances of note 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Liquid crystal leak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13, note 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rainbow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13, note 5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Background colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13, note 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No display</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short or open circuit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A dead dot, a stuck dot and a missing line are taken as shorts or opens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin hole in a dot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13, note 7</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The segment width W is the dot&apos;s smaller side. A hole under 0.10 is disregarded even where it is over W/4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flicker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contrast: dim or ghosting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong viewing direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backlight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13, notes 1 and 8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chip in one face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13, note 6</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The four chip tables are named here by their limits, as their figures were not available. Y is printed as a bare 0.5 mm and read as at most. The glass thickness t is not printed, so it is measured. Chips keep their limits in any zone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chip through the glass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chip at a corner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long, shallow chip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Protrusion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13, note 12</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soldering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13, note 9</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wire</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13, note 10</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat cable or pins reversed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong or missing component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13, note 11</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TAB position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13, note 13</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TAB bonding strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spots, lines and pin holes in zone A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13, note 14</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each counted spot, bubble, line and pin hole is one non-conformity, so a third small spot fails although note 3 alone allows it. Chips and protrusions are outside the total. Zone A is the view area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spacing in zone A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance is taken between centres, and only between counted findings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wincom TFT modules, section 11</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Appearance major</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Appearance minor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Appearance total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Electro-optical major</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Electro-optical minor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Electro-optical total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dot, dirt or impurity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.2.3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fibre, scratch or fold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.2.1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printed table starts above W = 0.05. Below that it takes the rows of 3.2.12, which names the same defects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polarizer bubble or dent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.2.2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polarizer prick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.2.4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlike its neighbours it has no note on the active area, so it holds in zone B too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Black or white dot, lit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.2.11</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fibre or scratch, lit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.2.12</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last row, &quot;W &gt; 0.1; L &gt; 3.0&quot;, is read as either.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.2.1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.2.2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light or dark row or column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.2.3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No display of a still picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.2.4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printed as &quot;no display in immobility&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern flickers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.2.5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mura</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.2.6</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over-current</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.2.7</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limit is the LCD drive current of section 6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voltage out of range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.2.8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The range is the logic supply of section 6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blurred or garbled pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.2.9</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backlight dim or flickering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.2.10</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.1.1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.1.2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glass protrusion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.1.3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chip in the electrodes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.1.4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chip on the pin side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.1.5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printed conditions must all hold: clear of the ITO, and within the limit for its depth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chip on another side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.1.6</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;b not touch the seal glue: Reject&quot; is taken as a misprint of item 5: touching rejects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FPC copper peeling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.3.1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FPC release tape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.3.2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dirt on the FPC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.3.3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No size is disregarded: every speck counts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Black tape shifted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.4.1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No black tape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.4.2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tape misplaced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.4.3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mylar tape peels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.4.4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printed as &quot;Mara tape&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too little silicone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.5.1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tuffy glue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.5.2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glue too high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>11, 3.1.5.3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spacing of polarizer pricks</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
