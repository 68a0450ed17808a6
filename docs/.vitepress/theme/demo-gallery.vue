<!-- The gallery's demos in a frame. The page's address names the one that is shown, after its `#`. -->
<script setup>
import { withBase } from 'vitepress';
import { computed, onBeforeUnmount, onMounted, ref } from 'vue';
import { GROUPS } from '../../../demos/gallery/demo.ts';
import found from '../generated/demos.json';

const demos = [...found].sort(
  (a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) || a.order - b.order,
);
const name = ref();
const current = computed(() => demos.find((demo) => demo.name === name.value) ?? demos[0]);
const followAddress = () => (name.value = location.hash.slice(1));

function show(demo) {
  history.replaceState(history.state, '', `#${demo.name}`);
  followAddress();
}

onMounted(() => {
  followAddress();
  addEventListener('hashchange', followAddress);
});
onBeforeUnmount(() => removeEventListener('hashchange', followAddress));
</script>

<template>
  <div class="demos" role="group" aria-label="Demos">
    <button v-for="demo in demos" :key="demo.name" :aria-pressed="demo === current" @click="show(demo)">
      {{ demo.title }}
    </button>
  </div>
  <p>
    {{ current.summary }}
    <a :href="withBase(`/demos/index.html#${current.name}`)" target="_self">Full page, with source</a>
  </p>
  <div class="frame">
    <iframe
      v-if="name !== undefined"
      :key="current.name"
      :title="current.title"
      :src="withBase(`/demos/index.html?embed#${current.name}`)"
    />
  </div>
</template>

<style scoped>
.demos {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}
button {
  flex: none;
  padding: 3px 12px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 16px;
  font-size: 14px;
  font-weight: 500;
}
button:hover {
  border-color: var(--vp-c-brand-1);
}
button[aria-pressed='true'] {
  border-color: transparent;
  background: var(--vp-c-brand-3);
  color: white;
}
.frame {
  height: min(640px, 80vh);
}
iframe {
  width: 100%;
  height: 100%;
  border: 0;
  border-radius: 12px;
}
@media (max-width: 640px) {
  .demos {
    flex-wrap: nowrap;
    padding-bottom: 8px;
    overflow-x: auto;
  }
}
</style>
