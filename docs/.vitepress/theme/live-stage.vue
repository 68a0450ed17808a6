<!-- Mounts the component that `load` imports, at a fixed size that is scaled to fit the page. -->
<script setup>
import { onBeforeUnmount, onMounted, ref } from 'vue';

const props = defineProps({
  load: Function,
  width: { type: Number, default: 480 },
  height: { type: Number, default: 240 },
});
const frame = ref();
const host = ref();
const scale = ref(1);
const failure = ref('');
const isLoading = ref(true);
let observer;
let mounting;

async function start(element) {
  const [{ createElement, mount }, { default: Example }] = await Promise.all([
    import('./runtime.js'),
    props.load(),
  ]);
  return mount(element, createElement(Example, null), { width: props.width, height: props.height });
}

onMounted(() => {
  observer = new ResizeObserver(([{ contentRect }]) => (scale.value = contentRect.width / props.width));
  observer.observe(frame.value);
  mounting = start(host.value)
    .catch((error) => {
      failure.value = error.message;
      console.error(error);
    })
    .finally(() => (isLoading.value = false));
});

onBeforeUnmount(() => {
  observer.disconnect();
  mounting.then((stage) => stage?.dispose());
});
</script>

<template>
  <div
    ref="frame"
    class="live-stage"
    :aria-busy="isLoading"
    :style="{ maxWidth: `${width}px`, aspectRatio: `${width} / ${height}` }"
  >
    <div ref="host" class="host" :style="{ width: `${width}px`, transform: `scale(${scale})` }" />
    <p v-if="failure" role="alert">{{ failure }}</p>
  </div>
</template>

<style scoped>
.live-stage {
  position: relative;
  width: 100%;
  margin: auto;
  overflow: clip;
}
.host {
  position: absolute;
  transform-origin: 0 0;
}
p {
  padding: 16px;
  color: var(--vp-c-danger-1);
}
</style>
