// Reading drawings. A fault follows the name of its file, and a position is in the units of the drawing.
export default {
  unit: {
    mm: 'mm',
    cm: 'cm',
    dm: 'dm',
    m: 'm',
    km: 'km',
    µm: 'µm',
    inch: 'inch',
    foot: 'foot',
    yard: 'yard',
    mile: 'mile',
    mil: 'mil',
    microinch: 'microinch',
    pt: 'pt',
    px: 'px',
    'SVG units': 'SVG units',
  },
  position: '{point} {unit}',

  units: {
    assumedMillimetres: 'The drawing declares no units, and was read as millimetres.',
    assumedPixels: 'The drawing declares no units, and was read as px at {perInch:number} to the inch.',
    set: 'Set its units if that is wrong.',
    'set@cli': 'Set its units with --units if that is wrong.',
    'set@window': 'If that is wrong, choose the “Units of the drawing” when you import it.',
    large: 'Read in {unit}, the size is {size:size}, which is implausibly large.',
    small: 'Read in {unit}, the size is {size:size}, which is implausibly small.',
    metric: 'Read in {unit}, the size is {size:size}, but the drawing is otherwise set up as metric.',
    imperial: 'Read in {unit}, the size is {size:size}, but the drawing is set up as imperial ($MEASUREMENT is 0).',
    inInches: 'In inches it would be {size:size}.',
    inMillimetres: 'In millimetres it would be {size:size}.',
    check: 'Check its units and scale.',
    'check@cli': 'Check its units and scale; --units sets the units.',
    'check@window': 'Check its scale, and the “Units of the drawing” when you import it.',
  },

  // The names that Coilnest itself gives to colours, line types and layers.
  colour: {
    red: 'red',
    yellow: 'yellow',
    green: 'green',
    cyan: 'cyan',
    blue: 'blue',
    magenta: 'magenta',
    black: 'black',
    grey: 'grey',
    silver: 'silver',
  },
  lineType: {
    Continuous: 'Continuous',
    Dashed: 'Dashed',
  },
  unpainted: 'unpainted',
  hiddenOnLayer: '{layer} (hidden)',
  inQuotes: '"{name}"',

  roles: {
    layer: 'layer {name}',
    hiddenLayer: 'hidden layer {name}',
    colour: 'colour {name}',
    lineType: 'line type {name}',
    block: 'block {name}',
    counted: '{group} ({n} {n|line|lines})',
    mark: 'Kept as marks, not cut: {groups:list}.',
    ignore: 'Left out: {groups:list}.',
    cutAsOutline: 'The {group} is cut in spite of its name, since it holds the outline around other contours.',
    cutAnyway: 'The {group} is cut, since nothing else would be.',
    doubtful: {
      cut: 'Cut, though the name may mean a mark or a note: {groups:list}.',
      mark: 'Kept as marks and not cut, though the name leaves doubt: {groups:list}.',
      ignore: 'Left out, though the name leaves doubt: {groups:list}.',
    },
    unpainted:
      'Left out: {n} unpainted {n|shape|shapes}, such as the rectangle of the page. If that is wrong, set the colour "none" to cut.',
    'unpainted@cli':
      'Left out: {n} unpainted {n|shape|shapes}, such as the rectangle of the page. If that is wrong, add --cut colour:none.',
    'unpainted@window':
      'Left out: {n} unpainted {n|shape|shapes}, such as the rectangle of the page. If that is wrong, set the colour “unpainted” to Cut under “What is cut”.',
  },

  frame: {
    ignored: 'The {size:size} rectangle around the parts was taken for a drawing frame or a stock sheet, and left out.',
    kept: 'The {size:size} rectangle around the parts may be a drawing frame or a stock sheet, but was read as a part.',
    holdsHoles:
      'The {size:size} rectangle has the size of a stock sheet, but was not left out: the contours in it look like the holes of a plate.',
    amongParts:
      'The {size:size} rectangle has the size of a stock sheet, but was not left out: other parts lie outside it.',
    removeSheet: 'If it is a sheet, delete it, or put it on a layer of its own and ignore that layer.',
    answer: 'Say whether to ignore or keep it.',
    'answer@cli': 'Say whether to ignore or keep it, with --frame ignore or --frame keep.',
    'answer@window': 'Choose “A frame or sheet” or “A part” when you import it.',
    unanswered:
      'is the {size:size} rectangle around everything a drawing frame or a stock sheet, or is it a part? Answer with --frame ignore or --frame keep, or in a job with {setting}.',
    'unanswered@window':
      'is the {size:size} rectangle around everything a drawing frame or a stock sheet, or is it a part? Add it with “Import drawings…”, and choose “A frame or sheet” or “A part”. A job file can say {setting}.',
  },

  repaired: {
    gap: 'Closed {n} {n|gap|gaps}, the largest {size:length} at {at}.',
    doubled: 'Removed {n} doubled {n|line|lines}, the largest {size:length} at {at}.',
    'zero-length': 'Removed {n} zero-length {n|piece|pieces}, one at {at}.',
    speck: 'Removed {n} {n|speck|specks}, the largest {size:length} at {at}.',
    loop: 'Removed {n} tiny {n|loop|loops}, the largest {size:length} at {at}.',
    'mark-trimmed': "Trimmed at the part's edge: {n} {n|mark|marks}, the largest {size:length} at {at}.",
  },

  warning: {
    openLines: 'Set aside as marks, such as bend lines, and not cut: {n} open {n|line|lines}, first at {at}.',
    strayLines: 'Left out, since they lie beside the parts: {n} open {n|line|lines}, first at {at}.',
    strayMarks: 'Left out, since they lie on no part: {n} {n|mark|marks}, first at {at}.',
    countersinks:
      '{n} round {n|hole|holes} with a second circle inside, first at {at}. The inner circles were read as parts; if these are countersinks or threads, remove the outer ones.',
    touching: 'Outlines touch in {n} {n|place|places}, first at {at}. They were read as separate parts.',
    notPlanar: 'The lines do not lie in one plane, and were read as seen from above. Check that it is a flat pattern.',
    tilted: 'The drawing lies in a tilted or upright plane, and was laid flat. Check that it is not mirrored.',
    notRead: 'Not read: {types:few}. If an edge of a part is among them, explode it into lines and arcs.',
    fitPoints: 'The file gives {n} {n|spline|splines} by fit points only. Check the shape between them.',
    otherLayers:
      'Cut, though not on the layer of the outline: {n} closed {n|contour|contours} on {layers:few}, first at {at}.',
    equalAngles: {
      point:
        'Left out: {n} {n|arc|arcs} with equal start and end angles, first around {at}. If that is a hole, draw it as a circle.',
      circle:
        'Read as a full circle: {n} {n|arc|arcs} with equal start and end angles, first around {at}. If that is no hole, delete it.',
    },
    clipped:
      'A clip path or mask was not applied to {n} {n|shape|shapes}, so what it hides is cut too. Check the part, or trim the paths in the drawing.',
    clippedBlock:
      'The clip boundary of a block was not applied, so what it hides is cut too. Check the part, or explode and trim the block.',
    damagedText: 'Damaged text or annotation was passed over, first at {position}. It is never cut.',
    damagedWording: 'Damaged text was passed over ({detail}). It is never cut.',
    lostMarks: 'Left out: {n} unreadable {n|mark|marks}. In the first, {problem}',
    noEnd: 'The end of the file is missing, but all its lines and curves are there.',
  },

  contour: {
    gap: 'a contour is open: it has a gap of {width:length} between {from} and {to}.',
    gaps: 'a contour is open: it has a gap of {width:length} between {from} and {to}, and {n} more {n|gap|gaps}.',
    looseEnd: 'an outline is open: lines end at {at}.',
    looseEnds: 'an outline is open: lines end at {at} and {other}.',
    outlineCrosses: 'an outline crosses or touches itself at {at}.',
    holeCrosses: 'a hole crosses or touches itself at {at}.',
    twoCross: 'two contours cross or touch at {at}.',
    branches: 'the contour branches at {at}, so it is not clear which way to cut.',
    tangled: 'lines are tangled at {at}.',
    none: 'it holds no closed outline to cut.',
    outOfRange: 'a line lies more than 1000 km from the origin.',
  },

  remedy: {
    close: 'Close it in the drawing.',
    closeOrRaise: 'Close it in the drawing, or raise the tolerance from {tolerance:length}.',
    'closeOrRaise@cli': 'Close it in the drawing, or raise the tolerance from {tolerance:length} with --tolerance.',
    'closeOrRaise@window': 'Close it in the drawing, or raise “Close gaps up to” from {tolerance:length}.',
    notCut: 'If the line is not to be cut, set its layer to mark or ignore.',
    'notCut@cli': 'If the line is not to be cut, name its layer with --mark or --ignore.',
    'notCut@window': 'If the line is not to be cut, set its layer to Mark or Ignore under “What is cut”.',
    crossing: 'Correct the drawing there, or set the layer of a line that is not to be cut to mark or ignore.',
    'crossing@cli':
      'Correct the drawing there, or name the layer of a line that is not to be cut with --mark or --ignore.',
    'crossing@window':
      'Correct the drawing there. If a line is not to be cut, set its layer to Mark or Ignore under “What is cut”.',
    branch: 'Delete the line that is no edge, or set its layer to mark or ignore.',
    'branch@cli': 'Delete the line that is no edge, or name its layer with --mark or --ignore.',
    'branch@window': 'Delete the line that is no edge, or set its layer to Mark or Ignore under “What is cut”.',
    tangle: 'Delete the doubled lines there, or raise the tolerance.',
    'tangle@cli': 'Delete the doubled lines there, or raise --tolerance.',
    'tangle@window': 'Delete the doubled lines there, or raise “Close gaps up to”.',
    ignoreLayer: 'Mend it in the drawing, or set the layer {layer:quoted} to ignore.',
    'ignoreLayer@cli': 'Mend it in the drawing, or leave its layer out with --ignore {layer:quoted}.',
    'ignoreLayer@window': 'Mend it in the drawing, or set the layer {layer:quoted} to Ignore under “What is cut”.',
    setRole: 'Set its role to settle it.',
    'setRole@cli': 'Settle it with --cut, --mark or --ignore, and the name of the layer or block:NAME.',
    'setRole@window': 'Check its role under “What is cut”.',
    setLayer: 'If that is wrong, set the layer to mark or ignore.',
    'setLayer@cli': 'Name the layer with --mark or --ignore if that is wrong, or with --cut if it is right.',
    'setLayer@window': 'If that is wrong, set the layer to Mark or Ignore under “What is cut”.',
    cutMarks: 'If they are an outline, set them to cut.',
    'cutMarks@cli': 'If they are an outline, name their layer, colour, line type or block with --cut.',
    'cutMarks@window': 'If they are an outline, set them to Cut under “What is cut”.',
    checkRoles: 'Check which layers, colours, line types and blocks are cut.',
    'checkRoles@cli': 'Check which layers, colours, line types and blocks are cut, and name more with --cut.',
    'checkRoles@window': 'Check the layers, colours, line types and blocks under “What is cut”.',
    curves: 'Check its units (read as {unit}), or raise the curve tolerance.',
    'curves@cli': 'Check its --units (read as {unit}), or raise --curve-tolerance.',
    'curves@window': 'Check the “Units of the drawing” (read as {unit}), or raise “Curve tolerance”.',
    draw: 'Draw the part as lines, arcs, polylines or splines.',
    paperSpace: 'Paper space is not read: export the part in model space.',
    hatches: 'Hatches are not cut: draw their boundaries as lines.',
    text: 'Text is not cut: convert it to paths.',
  },

  limit: {
    segments:
      'it holds more than the limit of {limit} lines and arcs, counting every copy of a block. Save each part once, in a file of its own.',
    samples: 'its splines and ellipses are too many or too large to follow.',
    comparisons: 'too many lines lie over one another. Remove exploded hatching and stacked copies.',
    blockDepth: 'blocks are nested deeper than the limit of {limit}. Explode them.',
    groupDepth: 'groups are nested deeper than the limit of {limit}. Ungroup them.',
  },

  format: {
    pdf: 'it is a PDF or PostScript file. Export the part from the CAD program as DXF.',
    step: 'it is a STEP model. Export its flat pattern as DXF.',
    archive: 'it is a compressed archive. Unpack it, and open the DXF, DWG or SVG file inside.',
    picture: 'it is a picture. Export the part from the CAD program as DXF.',
    native: "it is in another program's own format. Export the flat pattern from there as DXF.",
    json: 'it is JSON, not a drawing. Name a DXF, DWG or SVG file.',
    xml: 'it is XML or a web page, not a drawing. Save it as DXF, DWG or SVG.',
    empty: 'the file is empty. Copy or save it again.',
    unknown: 'it is not a drawing. Save it as DXF, DWG or SVG.',
  },

  dxf: {
    line: 'line {n}',
    byte: 'byte {n}',
    record: 'the {type} at {position}',
    mesh: 'mesh',
    notANumber: '{record} holds {value:quoted} in place of a number, so the file is damaged. Save it again as DXF.',
    missingGroup: '{record} lacks its group {code}, so the file is damaged. Save it again as DXF.',
    missingY: '{record} has a point without y, so the file is damaged. Save it again as DXF.',
    notAGroupCode:
      '{position} holds {value:quoted} where DXF has a group code, so the file is damaged or is not a drawing. Save it again as DXF.',
    damaged: 'the file is damaged at {position}. Save it again as DXF.',
    incomplete: 'the file is incomplete: it ends at {position}, before all of the drawing. Copy or save it again.',
    badSpline: '{record} has knots, weights and control points that do not fit together.',
    recursiveBlock: 'the block {block:quoted} contains itself. Explode or redefine it.',
    externalBlock: 'the block {block:quoted} is a reference to another file.',
    undefinedBlock: 'the block {block:quoted} is used but not defined.',
  },

  svg: {
    damaged: 'the SVG is damaged or incomplete ({detail}). Save it again.',
    badPath: 'a {element} that starts {start:quoted} is damaged at character {n}. Save the drawing again.',
    badLength: 'the length {text:quoted} cannot be read. Save the drawing as plain SVG.',
    badTransform: 'the transform {text:quoted} cannot be read. Save the drawing as plain SVG.',
    recursiveClone: '{id:quoted} contains itself. Unlink the clone.',
    undefinedLink: '{link:quoted} is used but is not in the file.',
  },

  // What an order makes of a drawing.
  parts: {
    outline: 'the outline of part {part}',
    hole: 'the holes[{index}] of part {part}',
    badIndex: '{file} holds {n} {n|part|parts}, so "index" cannot be {index}. Lower it.',
    sets: 'it holds {n} different parts, so {quantity} {quantity|set|sets} of them will be made.',
    copies: 'the part is drawn {n} times; {quantity} in all will be made.',
  },
} as const;
