#include "ui/qt_text.h"

namespace servodesk::ui {

QString plainToolTip(const QString& text) {
    if (text.isEmpty()) {
        return {};
    }
    return "<qt>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</qt>";
}

}  // namespace servodesk::ui
