import './shell/strict-page';
import '@fontsource-variable/inter/wght.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './shell/App.vue';
import { showError } from './foundation/notices';
import './shell/style.css';

const app = createApp(App).use(createPinia());
app.config.errorHandler = showError;
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  showError(event.reason);
});
app.mount('#app');
