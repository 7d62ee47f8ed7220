#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "ui/cams/cam_document.h"

namespace servodesk::ui {

/// The figures that a designer watches while dragging. It paints them itself, so that a new value costs no
/// new layout.
class FigureStrip : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(FigureStrip)

public:
    struct Tile {
        QString caption;
        QString value;
        bool isExceeded = false;
    };

    explicit FigureStrip(const CamDocument& document);

    std::vector<Tile> tiles() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const CamDocument& document_;
};

}  // namespace servodesk::ui
