<script setup lang="ts">
import { NAlert } from 'naive-ui';
import { say } from '../foundation/i18n';
import DropZone from '../import/DropZone.vue';
import ImportDialog from '../import/ImportDialog.vue';
import ExportDialog from '../job/ExportDialog.vue';
import JobPage from '../job/JobPage.vue';
import LibraryPage from '../library/LibraryPage.vue';
import LinesPage from '../lines/LinesPage.vue';
import StockPage from '../stock/StockPage.vue';
import { lockedFiles } from '../stores/data-file';
import { useImport } from '../stores/import';
import { useShell } from '../stores/shell';
import AboutDialog from './AboutDialog.vue';
import NavRail from './NavRail.vue';
import SettingsDialog from './SettingsDialog.vue';

const shell = useShell();
const imports = useImport();

const OTHER_PAGES = { library: LibraryPage, stock: StockPage, lines: LinesPage };
const DIALOGS = { settings: SettingsDialog, about: AboutDialog, export: ExportDialog };
</script>

<template>
  <div class="frame">
    <NavRail />
    <div class="page grow">
      <NAlert v-for="(reason, name) in lockedFiles" :key="name" type="error" :bordered="false" class="message">{{
        reason && say(reason)
      }}</NAlert>
      <main>
        <!-- The job stays laid out behind the other pages, so that its view keeps its place. -->
        <JobPage class="layer" :class="{ behind: shell.page !== 'job' }" />
        <component :is="OTHER_PAGES[shell.page]" v-if="shell.page !== 'job'" class="layer" />
      </main>
    </div>
    <component :is="DIALOGS[shell.dialog]" v-if="shell.dialog" @close="shell.dialog = undefined" />
    <ImportDialog v-if="imports.files.length" />
    <DropZone />
  </div>
</template>

<style scoped>
.frame {
  display: flex;
  height: 100%;
}
main {
  position: relative;
  flex: 1;
}
</style>
