/** A task file as YAML values that know their place, so that each fault can name it. Start at {@link nerode.task.yaml.Field}. */
@NullMarked
package nerode.task.yaml;

import org.jspecify.annotations.NullMarked;
