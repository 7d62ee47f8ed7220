#include "ui/widgets/stop_button.h"

#include <QKeyEvent>

#include "ui/qt_text.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {

StopLine& StopLine::instance() {
    static StopLine line;
    return line;
}

void StopLine::setArmed(bool armed) {
    if (armed != armed_) {
        armed_ = armed;
        armedChanged.notify();
    }
}

StopButton::StopButton(QWidget* parent) : QPushButton(ui::icon("stop"), tr("Stop"), parent) {
    setObjectName("stop");
    setToolTip(
        plainToolTip(tr("Stops every axis under control (Esc or F12). It needs a working link, and is no "
                        "substitute for the machine's hardware stop.")));
    setLook(this, Look::Danger);
    setAutoDefault(false);
    setFocusPolicy(Qt::NoFocus);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(this, &QPushButton::pressed, this, [] { StopLine::instance().pulled.notify(); });
}

StopKeys::StopKeys(QObject* parent) : QObject(parent) {
    QCoreApplication::instance()->installEventFilter(this);
}

bool StopKeys::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyRelease) {
        pulledForThisPress_ = false;
    }
    // A key that is also a shortcut arrives as ShortcutOverride only.
    if (type != QEvent::KeyPress && type != QEvent::ShortcutOverride) {
        return false;
    }
    const int key = static_cast<QKeyEvent*>(event)->key();
    if ((key == Qt::Key_Escape || key == Qt::Key_F12) && !pulledForThisPress_) {
        // One press passes here once for each widget that it is offered to.
        pulledForThisPress_ = true;
        QMetaObject::invokeMethod(this, [this] { pulledForThisPress_ = false; }, Qt::QueuedConnection);
        StopLine::instance().pulled.notify();
    }
    return false;
}

}  // namespace servodesk::ui
