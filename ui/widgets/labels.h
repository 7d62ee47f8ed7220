#pragma once

#include <QLabel>

#include "ui/theme/theme.h"

namespace servodesk::ui {

/// Never takes its text for markup, whatever file or device that came from.
QLabel* plainLabel(const QString& text = {}, Look look = Look::Plain);
/// Likewise, with word wrap.
QLabel* wrappedLabel(const QString& text = {}, Look look = Look::Plain);

/// Unlike a QLabel's pixmap, it follows the theme and the screen's pixel ratio.
class IconLabel : public QWidget {
public:
    IconLabel(QIcon icon, int side, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QIcon icon_;
};

}  // namespace servodesk::ui
