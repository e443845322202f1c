// Menus, file dialogs and storage.
export default {} as const;
