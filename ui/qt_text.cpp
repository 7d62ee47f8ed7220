#include "ui/qt_text.h"

namespace servodesk::ui {

QString firstReason(std::initializer_list<QString> reasons) {
    for (const QString& reason : reasons) {
        if (!reason.isEmpty()) {
            return reason;
        }
    }
    return {};
}

QString plainToolTip(const QString& text) {
    if (text.isEmpty()) {
        return {};
    }
    return "<qt>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</qt>";
}

}  // namespace servodesk::ui
