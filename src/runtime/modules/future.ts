// Each of these is how phml behaves already: annotations, for one, are never evaluated.
const FEATURES = 'annotations absolute_import division generator_stop print_function unicode_literals with_statement';

export const members = Object.fromEntries(FEATURES.split(' ').map((feature) => [feature, null]));
