#include "ui/theme/painted_icon.h"

#include <map>
#include <tuple>

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

class PaintedIconEngine final : public QIconEngine {
public:
    PaintedIconEngine(IconPainter paint, QString name) : paint_(std::move(paint)), name_(std::move(name)) {}

    QIconEngine* clone() const override { return new PaintedIconEngine(paint_, name_); }
    QString iconName() override { return name_; }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square,
                            pixmap(square.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const int side = std::min(size.width(), size.height());
        QPixmap& cached = cache_[{side, mode, currentTheme()}];
        if (cached.isNull() && side > 0) {
            cached = QPixmap(side, side);
            cached.fill(Qt::transparent);
            QPainter painter(&cached);
            painter.setRenderHint(QPainter::Antialiasing);
            paint_(painter, cached.rect(), mode);
        }
        return cached;
    }

private:
    IconPainter paint_;
    QString name_;
    std::map<std::tuple<int, QIcon::Mode, Theme>, QPixmap> cache_;
};

QByteArray iconSource(const QString& name) {
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

}  // namespace

QIcon paintedIcon(IconPainter paint, const QString& name) {
    return QIcon(new PaintedIconEngine(std::move(paint), name));
}

QIcon programIcon() {
    return QIcon(":/icons/servodesk.svg");
}

QIcon icon(const QString& name) {
    return icon(name, &Colors::text);
}

QIcon icon(const QString& name, QColor Colors::* color) {
    const auto paint = [name, color](QPainter& painter, const QRectF& square, QIcon::Mode mode) {
        const bool isDisabled = mode == QIcon::Disabled;
        const QColor stroke = isDisabled ? colors().muted : colors().*color;
        painter.setOpacity(isDisabled ? 0.55 : 1);
        QSvgRenderer(iconSource(name).replace("currentColor", stroke.name().toLatin1()))
            .render(&painter, square);
    };
    return paintedIcon(paint, name);
}

}  // namespace servodesk::ui
