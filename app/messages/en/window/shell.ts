export default {
  settings: 'Settings',
  language: 'Language',
  theme: 'Theme',
  system: 'As the system',
  light: 'Light',
  dark: 'Dark',
  unitsHint: 'These are the units of the window. The units of NC programs are set in the line profile.',
  about:
    'Repeating nests, cutting cycles, pick points and machine files for coil-fed cutting lines. Free software under the MIT licence. It never uses the network.',
  shortcuts: 'Shortcuts',
  key: {
    import: 'Import drawings',
    nest: 'Nest, stop',
    export: 'Export',
    paste: 'Paste an order into the job',
    pages: 'Go to a page',
    find: 'Search',
  },
  dataFolder: 'Library, stock, profiles and backups are in',
  warnings: 'Please check',
  refused: 'That could not be done',
  bug: 'Coilnest met a fault of its own',
  damaged: {
    library: 'The part library is damaged',
    inventory: 'The coil inventory is damaged',
    profiles: 'The file of line profiles is damaged',
    settings: 'The settings file is damaged',
  },
  backupOffer: 'There is a backup from {time}.',
  noBackup: 'There is no backup that can be read.',
  setAside: 'Nothing was deleted. See {path}',
  restore: 'Restore the backup',
  startEmpty: 'Start empty',
  newerFile:
    '{path} comes from a newer Coilnest. It is left untouched and cannot be used here. Install the newer version.',
  unreadableFile: '{reason} Nothing is saved to this file. Correct that and start Coilnest again.',
  sharing: {
    refused: 'Another workstation saved first, and its changes are now shown. Yours was not made. {reason}',
    conflict:
      '{name:quoted} was changed in the meantime, and is left as it is. Check it, and make your change again if it is still needed.',
    busy: 'Other workstations keep saving this file, so your change was not made. Try again.',
    jobTitle: 'The job’s file has changed',
    jobText:
      '{path} was saved elsewhere after you opened it, so it was not replaced. Save your version under another name, or open that file and lose your changes.',
    openTheirs: 'Open that file',
    saveAs: 'Save As…',
  },
} as const;
