<!-- A table that fills its parent and draws only the rows in sight. -->
<script setup lang="ts" generic="Row extends object">
import { NDataTable, type DataTableColumns } from 'naive-ui';

defineProps<{ columns: DataTableColumns<Row>; rows: Row[]; keyOf: (row: Row) => string | number; empty: string }>();
</script>

<template>
  <NDataTable
    class="table"
    size="small"
    flex-height
    virtual-scroll
    :bordered="false"
    :min-row-height="36"
    :columns="columns"
    :data="rows"
    :row-key="keyOf"
  >
    <template #empty
      ><p class="muted">{{ empty }}</p></template
    >
  </NDataTable>
</template>

<style scoped>
.table {
  flex: 1;
  min-width: 0;
  background: var(--panel);
}
.table :deep(td) {
  height: 36px;
  font-variant-numeric: tabular-nums;
  padding-block: 0;
  white-space: nowrap;
}
.table :deep(th) {
  white-space: nowrap;
}
.table :deep(:is(th, td):first-child:not([class*='selection'])) {
  padding-left: 16px;
}
.table :deep(:is(th, td):last-child) {
  padding-right: 16px;
}
.table :deep(th:not(:hover, .n-data-table-th--sorting) .n-data-table-sorter) {
  visibility: hidden;
}
/* In a column of figures the sort arrow comes first, so that the title lines up with the figures. */
.table :deep(th[style*='right'] .n-data-table-th__title-wrapper) {
  flex-direction: row-reverse;
}
</style>
