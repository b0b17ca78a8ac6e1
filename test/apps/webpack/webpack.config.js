import HtmlPlugin from 'html-webpack-plugin';
import tweaklens from 'tweaklens/webpack';

export default {
  plugins: [new HtmlPlugin({ template: 'index.html' }), tweaklens()],
  module: { rules: [{ test: /\.css$/, use: ['style-loader', 'css-loader'] }] },
  performance: false,
};
