<!-- An example's stage beside its source, or above it where the page is narrow. -->
<script setup>
import LiveStage from './live-stage.vue';

defineProps({ load: Function });
</script>

<template>
  <div class="live-example">
    <div class="panes">
      <div class="result"><LiveStage :load="load" /></div>
      <div class="source"><slot /></div>
    </div>
  </div>
</template>

<style scoped>
.live-example {
  container-type: inline-size;
  margin: 20px 0;
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
  overflow: clip;
}
.panes {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
}
.source {
  background: var(--vp-code-block-bg);
}
.source :deep(div[class*='language-']) {
  margin: 0;
  border-radius: 0;
  --vp-code-font-size: 13px;
  --vp-code-line-height: 1.55;
}
@container (min-width: 820px) {
  .panes {
    grid-template-columns: minmax(0, 1fr) min(480px, 40%);
  }
  .result {
    position: sticky;
    top: calc(var(--vp-nav-height) + 8px);
    order: 1;
    align-self: start;
  }
  /* Long lines wrap with a hanging indent, rather than hide behind the stage. */
  .source :deep(div[class*='language-'] code) {
    width: auto;
  }
  .source :deep(.line) {
    display: inline-block;
    padding-left: 10ch;
    text-indent: -10ch;
    white-space: pre-wrap;
  }
}
</style>
