#pragma once

#include <QFont>
#include <QImage>

#include "protocols/base/result.h"
#include "ui/charts/chart.h"

namespace servodesk::ui {

/// For reports: in light colours, with its caption. Any thread may draw it.
struct ChartPicture {
    Chart chart;
    std::optional<ChartWindow> zoom;
    QFont font;

    QImage image() const;
    /// As PNG or SVG, by the name's ending. Atomic.
    Result<> save(const std::string& path) const;
};

}  // namespace servodesk::ui
