package nerode.analysis;

import nerode.core.Keywords;
import nerode.core.Message;
import nerode.equivalence.language.ContextFreeLanguage;
import nerode.equivalence.language.Language;
import nerode.equivalence.language.RegularLanguage;

/** Which of three things a set was found to be, and so how far answers to it can be decided. */
public enum SetClass {
    REGULAR,
    CONTEXT_FREE,
    BOUNDED;

    public static SetClass of(Language language) {
        return language instanceof RegularLanguage
                ? REGULAR
                : language instanceof ContextFreeLanguage ? CONTEXT_FREE : BOUNDED;
    }

    public Message sentence() {
        return Message.of("set.class." + Keywords.of(this));
    }
}
