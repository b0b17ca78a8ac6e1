<script setup>
useHead({ title: 'Shop', link: [{ rel: 'icon', href: 'data:,' }] });
</script>

<template>
  <NuxtLink to="/">Home</NuxtLink>
  <NuxtLink to="/about">About</NuxtLink>
  <NuxtPage />
</template>
