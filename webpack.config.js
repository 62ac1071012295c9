// Bundles the add-in into dist/addin. `tranchevar site` adds the manifest, the icons and the grid.
const path = require('node:path');
const HtmlWebpackPlugin = require('html-webpack-plugin');
const MinimizerPlugin = require('minimizer-webpack-plugin');

module.exports = {
  entry: { addin: './src/addin/index.ts' },
  target: ['web', 'es2022'],
  output: {
    path: path.resolve(__dirname, 'dist/addin'),
    // The manifest names the entry, so that name is fixed. The page adds a hash to its address.
    filename: '[name].js',
    chunkFilename: '[name].[contenthash].js',
    clean: true,
  },
  cache: { type: 'filesystem', buildDependencies: { config: [__filename] } },
  resolve: {
    extensions: ['.ts', '.tsx', '.js'],
    // Dynamic imports name the compiled .js file.
    extensionAlias: { '.js': ['.js', '.ts', '.tsx'] },
  },
  module: {
    rules: [
      {
        test: /\.tsx?$/,
        loader: 'ts-loader',
        options: {
          // `npm run typecheck` checks the types.
          transpileOnly: true,
          compilerOptions: { module: 'esnext', moduleResolution: 'bundler' },
        },
      },
    ],
  },
  optimization: {
    // Terser, because the output of webpack 5.114's own minifier leaves the pane blank, with no error.
    minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.terserMinify })],
  },
  plugins: [new HtmlWebpackPlugin({ template: 'src/addin/index.html', hash: true })],
  // Only the entry delays the functions; the pane and the engine load behind it.
  performance: { maxEntrypointSize: 250_000, maxAssetSize: 1_000_000 },
  stats: 'minimal',
};
