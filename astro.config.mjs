import { defineConfig } from 'astro/config';
import trackbook from 'trackbook';

process.env.ASTRO_TELEMETRY_DISABLED = '1';

export default defineConfig({ integrations: [trackbook()] });
