// Reading DWG. A fault follows the name of its file.
export default {
  handle: 'handle {handle}',

  version: {
    old: 'it is a DWG file of AutoCAD {release} ({code}), and only R14 to 2018 are read. Save it as DXF, or as DWG 2018.',
    new: 'it is a DWG file of a version after 2018 ({code}), and only R14 to 2018 are read. Save it as DXF, or as DWG 2018.',
    other: 'it is a DWG file of version {code}, and only R14 to 2018 are read. Save it as DXF, or as DWG 2018.',
  },

  password: 'the DWG file has a password. Save a copy without one.',
  damaged: 'the DWG file is damaged or incomplete.',
  damagedAt: 'the DWG file is damaged or incomplete at the object with {position}.',
  recover: 'Copy it again, or open it with RECOVER in the CAD program and save it as DXF.',
  unreadable: '{record} cannot be read exactly from DWG. Saving the drawing as DXF may be enough.',

  limit: {
    unpacked: 'unpacked, the DWG file is over the limit of {limit} MB.',
    time: 'the DWG file takes longer to read than the limit of {limit} s, so it is too large or damaged.',
    memory: 'the DWG file needs more memory than the limit of {limit} MB, so it is too large or damaged.',
  },
  split: 'Save the part alone in a new file, as DWG or DXF.',

  checksum:
    'A checksum in the DWG file does not match, so the file may be damaged. Check the size and shape of the part, or save the drawing again.',
  missing:
    'The drawing lists {n} {n|entity|entities} that the file does not hold, the first with {position}. Check that the part is whole, or run AUDIT in the CAD program.',
  unlisted:
    'Not read: {n} {n|entity|entities} that the drawing holds but does not list, the first with {position}. Check that the part is whole, or run AUDIT in the CAD program.',
} as const;
