<template>
  <button class="rounded-lg bg-black py-2 text-white"><slot /></button>
</template>
