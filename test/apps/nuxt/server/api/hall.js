import { defineEventHandler } from 'h3';
import { loadHall } from '../hall.js';

export default defineEventHandler(loadHall);
