// Next.js runs this in the browser before the app, in a staging build.
import { mountWith } from '../../../components/overlay/mount-with.js';
import type { Setup } from '../../base/setup.js';

mountWith(JSON.parse(process.env.TWEAKLENS_SETUP ?? '') as Setup);
