import './host/no-eval.js';
import '@fontsource-variable/inter/wght.css';
import './shell/base.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { InputError } from '../solver/api/cases.js';
import App from './App.vue';
import { showError } from './shell/notices.js';
import { startUp } from './shell/start-up.js';

const app = createApp(App).use(createPinia());
app.config.errorHandler = (error) => {
  if (!(error instanceof InputError)) console.error(error);
  showError(error);
};
app.mount('#app');
void startUp();
