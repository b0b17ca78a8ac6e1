<script setup>
const { data: hall } = await useFetch('/api/hall');
</script>

<template>
  <p id="hall">{{ hall }}</p>
</template>
