import { mount } from 'svelte';
import Card from './card.svelte';

const target = document.querySelector('#card');
if (target) mount(Card, { target });
