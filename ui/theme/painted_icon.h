#pragma once

#include <functional>

#include <QIcon>

namespace servodesk::ui {

using IconPainter = std::function<void(QPainter& painter, const QRectF& square, QIcon::Mode mode)>;

/// An icon that is drawn at whatever size is asked for, and anew after a change of theme.
QIcon paintedIcon(IconPainter paint, const QString& name = {});

/// The program's own icon, in its own colours.
QIcon programIcon();

}  // namespace servodesk::ui
