<script setup>
import { record, replay } from 'tweaklens/replay';
import { onMounted, ref, useId } from 'vue';

const name = ref('');
const count = ref(0);
const id = useId();
const order = () => (sessionStorage.orders += ` ${name.value} ${count.value}`);
onMounted(() => Object.assign(window, { record, replay }));
</script>

<template>
  <form @submit.prevent="order">
    <label :for="id">Name</label>
    <input :id="id" v-model="name" />
    <button type="button" @click="count++">More</button>
    <button>Order</button>
    <a href="/order?again">Start again</a>
    <NuxtLink to="/about">About</NuxtLink>
  </form>
</template>
