import { createApp } from 'vue';
import Plans from './plans.vue';
import './plans.css';

createApp(Plans).mount('#root');
