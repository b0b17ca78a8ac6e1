import { withTweaklens } from 'tweaklens/next';

const nextConfig = {};

export default withTweaklens(nextConfig);
