export const CONFIG_FILES = ['phml.yml', 'phml.yaml', 'moph.yml', 'moph.yaml'];
export const DEFAULT_SOURCE = 'src/pages';
