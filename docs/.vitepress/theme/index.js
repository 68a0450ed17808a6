import DefaultTheme from 'vitepress/theme';
import { h } from 'vue';
import DemoGallery from './demo-gallery.vue';
import LiveExample from './live-example.vue';
import LiveStage from './live-stage.vue';
import './site.css';

const hero = () => h(LiveStage, { load: () => import('./hero.tsx'), width: 400, height: 400 });

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { 'home-hero-image': hero }),
  enhanceApp({ app }) {
    app.component('LiveExample', LiveExample).component('DemoGallery', DemoGallery);
  },
};
