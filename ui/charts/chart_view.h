#pragma once

#include <functional>

#include <QPixmap>
#include <QWidget>

#include "ui/charts/chart_picture.h"

namespace servodesk::ui {

/// Shows a chart, with zoom and a read-out under the mouse.
class ChartView : public QWidget {
public:
    explicit ChartView(QWidget* parent = nullptr);

    const Chart& chart() const { return chart_; }
    /// The zoom stays as long as the axes mean the same.
    void setChart(Chart chart);
    /// In place of the chart.
    void showMessage(const QString& text);
    const QString& message() const { return message_; }

    ChartLayout chartLayout() const;
    /// It is zoomed, and setChart() would leave it so.
    bool keepsZoomFor(const Chart& chart) const;
    void fit() { setZoom(std::nullopt); }
    /// Takes over the x range of a chart with the same x axis. It does not call `zoomed`.
    void followXOf(const ChartView& other);
    ChartPicture picture() const { return {chart_, zoom_, font()}; }
    /// Of the point under the mouse, a line for each curve.
    QStringList readOut() const;

    QSize minimumSizeHint() const override { return {200, 80}; }

    std::function<void()> zoomed;

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Drag {
        QPointF start;
        ChartLayout layout;
        bool isBand = false;
    };

    void setZoom(const std::optional<ChartWindow>& zoom);
    void zoomAround(QPointF pixel, double factor, bool isVertical);
    void panBy(const ChartLayout& from, QPointF pixels);
    void paintReadOut(QPainter& painter) const;

    Chart chart_;
    QString message_;
    std::optional<ChartWindow> zoom_;
    std::optional<QPointF> mouse_;
    std::optional<Drag> drag_;
    QPixmap drawn_;  ///< so that moving the mouse draws no curve
    Theme drawnTheme_ = Theme::Light;
};

}  // namespace servodesk::ui
