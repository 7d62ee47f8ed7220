#include "ui/scope/plot/pixel_canvas.h"

#include <array>
#include <cmath>
#include <cstring>

namespace servodesk::ui {
namespace {

/// Columns that are filled together, row by row: one line of the processor's cache.
constexpr std::size_t kStripWidth = 16;

inline QRgb mixed(QRgb under, QRgb over, float share) {
    const auto weight = static_cast<QRgb>(static_cast<int>(share * 256));
    const auto part = [&](QRgb mask) {
        return (((under & mask) * (256 - weight) + (over & mask) * weight) >> 8U) & mask;
    };
    return 0xFF000000 | part(0xFF00FF) | part(0x00FF00);
}

/// Covers the pixels from `from` to `to` of a row or a column of `count`, and those at the ends in part.
inline void cover(QRgb* first, std::ptrdiff_t step, int count, float from, float to, QRgb color) {
    from = std::max(from, 0.0F);
    to = std::min(to, static_cast<float>(count));
    if (!(from < to)) {
        return;
    }
    const int begin = static_cast<int>(from);
    const int end = static_cast<int>(to);
    QRgb* pixel = first + begin * step;
    *pixel = mixed(*pixel, color, std::min(to, static_cast<float>(begin + 1)) - from);
    for (int index = begin + 1; index < end; ++index) {
        first[index * step] = color;
    }
    if (end > begin && end < count) {
        pixel = first + end * step;
        *pixel = mixed(*pixel, color, to - static_cast<float>(end));
    }
}

}  // namespace

PixelCanvas::PixelCanvas(const QImage& image, QRect area, double pixelRatio)
    : pixels_(const_cast<QRgb*>(reinterpret_cast<const QRgb*>(image.constScanLine(area.top()))) +
              area.left()),
      stride_(image.bytesPerLine() / std::ptrdiff_t{sizeof(QRgb)}),
      width_(area.width()),
      height_(area.height()),
      pixelRatio_(pixelRatio),
      reach_(static_cast<float>(std::max(TraceShape::kLineWidth * pixelRatio, 1.0) / 2)) {}

void PixelCanvas::drawBackground(const LaneDrawing& lane) {
    const auto rowOver = [&](const QColor& ground) {
        std::vector<QRgb> row(static_cast<std::size_t>(width_), ground.rgb());
        for (const LaneDrawing::Stripe& stripe : lane.stripes) {
            const QRgb color = stripe.color.rgb();
            const float opacity = stripe.color.alphaF();
            for (int x = std::max(stripe.left, 0); x < std::min(stripe.left + stripe.width, width_); ++x) {
                row[static_cast<std::size_t>(x)] = mixed(row[static_cast<std::size_t>(x)], color, opacity);
            }
        }
        return row;
    };
    const std::vector<QRgb> plain = rowOver(lane.surface);
    const std::vector<QRgb> ruled = rowOver(lane.grid);
    const int hairline = lane.hairline();
    for (int y = 0; y < height_; ++y) {
        const bool isRuled =
            std::ranges::any_of(lane.gridRows, [=](int row) { return y >= row && y < row + hairline; });
        std::memcpy(pixels_ + y * stride_, (isRuled ? ruled : plain).data(), plain.size() * sizeof(QRgb));
    }
}

std::vector<QRgb> PixelCanvas::inkOf(const TracePen& pen) const {
    std::vector<QRgb> ink;
    for (qsizetype index = 0; index < pen.dashes.size(); ++index) {
        const auto length = static_cast<std::size_t>(std::ceil(pen.dashes[index] * pixelRatio_));
        ink.insert(ink.end(), length, (index % 2 == 0 ? pen.color : pen.spaceColor).rgb());
    }
    return ink.empty() ? std::vector{pen.color.rgb()} : ink;
}

// The inner loops have a fixed length and no branch, so the compiler turns them into vector instructions.
bool PixelCanvas::fillStrip(int left, const float* tops, const float* bottoms, const QRgb* colors) {
    constexpr int kLeastMeanHeight = 8;
    std::array<int, kStripWidth> begins;
    std::array<int, kStripWidth> ends;
    std::array<QRgb, kStripWidth> ink;
    // Truncation then rounds them, wherever they are inside the lane.
    const float toBegin = 0.5F - reach_;
    const float toEnd = 0.5F + reach_;
    int top = height_;
    int bottom = 0;
    int solidTop = 0;
    int solidBottom = height_;
    int covered = 0;
    for (std::size_t x = 0; x < kStripWidth; ++x) {
        begins[x] = static_cast<int>(tops[x] + toBegin);
        ends[x] = static_cast<int>(bottoms[x] + toEnd);
        ink[x] = colors[x];
        top = std::min(top, begins[x]);
        bottom = std::max(bottom, ends[x]);
        solidTop = std::max(solidTop, begins[x]);
        solidBottom = std::min(solidBottom, ends[x]);
        covered += std::max(ends[x] - begins[x], 0);
    }
    top = std::max(top, 0);
    bottom = std::min(bottom, height_);
    if (covered < std::max(kLeastMeanHeight * int{kStripWidth}, 3 * (bottom - top))) {
        return false;
    }
    const std::ptrdiff_t stride = stride_;
    QRgb* const corner = pixels_ + left;
    for (int y = top; y < bottom; ++y) {
        QRgb* row = corner + y * stride;
        if (y >= solidTop && y < solidBottom) {
            std::memcpy(row, ink.data(), sizeof(ink));
            continue;
        }
#pragma GCC unroll 4
        for (std::size_t x = 0; x < kStripWidth; ++x) {
            const auto mask =
                static_cast<QRgb>(-(static_cast<int>(begins[x] <= y) & static_cast<int>(y < ends[x])));
            row[x] ^= (row[x] ^ ink[x]) & mask;
        }
    }
    return true;
}

void PixelCanvas::drawColumns(Rows tops, Rows bottoms, const TracePen& pen) {
    const std::size_t count = std::min(tops.size(), static_cast<std::size_t>(width_));
    // A thick line is made of wider and taller columns: stroking one would take a thousand times as long.
    std::vector<float> wideTops;
    std::vector<float> wideBottoms;
    if (const auto thickness = static_cast<std::size_t>(std::lround(pixelRatio_)); thickness > 1) {
        wideTops.assign(tops.begin(), tops.end());
        wideBottoms.assign(bottoms.begin(), bottoms.end());
        for (std::size_t x = 0; x < count; ++x) {
            const std::size_t end = std::min(x + (thickness + 1) / 2, count);
            for (std::size_t near = x - std::min(x, thickness / 2); near < end; ++near) {
                wideTops[x] = std::min(wideTops[x], tops[near]);
                wideBottoms[x] = std::max(wideBottoms[x], bottoms[near]);
            }
        }
        tops = wideTops;
        bottoms = wideBottoms;
    }
    const std::vector<QRgb> ink = inkOf(pen);
    std::array<QRgb, kStripWidth> colors;
    colors.fill(ink.front());
    for (std::size_t left = 0; left < count; left += kStripWidth) {
        for (std::size_t x = 0; ink.size() > 1 && x < kStripWidth; ++x) {
            colors[x] = ink[(left + x) % ink.size()];
        }
        if (left + kStripWidth <= count &&
            fillStrip(static_cast<int>(left), &tops[left], &bottoms[left], colors.data())) {
            continue;
        }
        for (std::size_t x = left; x < std::min(left + kStripWidth, count); ++x) {
            cover(pixels_ + x, stride_, height_, tops[x] - reach_, bottoms[x] + reach_, colors[x - left]);
        }
    }
}

void PixelCanvas::drawOutline(Rows tops, Rows bottoms, const TracePen& pen) {
    std::vector<float> belowTops(tops.size());
    std::vector<float> aboveBottoms(tops.size());
    for (std::size_t x = 0; x < tops.size(); ++x) {
        const std::size_t left = x - std::min<std::size_t>(x, 1);
        const std::size_t right = std::min(x + 1, tops.size() - 1);
        belowTops[x] = std::min(bottoms[x], std::max({tops[left], tops[x], tops[right]}));
        aboveBottoms[x] = std::max(tops[x], std::min({bottoms[left], bottoms[x], bottoms[right]}));
    }
    drawColumns(tops, belowTops, pen);
    drawColumns(aboveBottoms, bottoms, pen);
}

void PixelCanvas::drawLines(const std::vector<QLineF>& lines, const TracePen& pen) {
    const std::vector<QRgb> ink = inkOf(pen);
    std::size_t phase = 0;
    for (const QLineF& line : lines) {
        // It steps along the longer side, and covers a few pixels across at each step.
        const bool isSteep = std::abs(line.dy()) > std::abs(line.dx());
        QPointF from = isSteep ? line.p1().transposed() : line.p1();
        QPointF to = isSteep ? line.p2().transposed() : line.p2();
        if (from.x() > to.x()) {
            std::swap(from, to);
        }
        const double slope = to.x() > from.x() ? (to.y() - from.y()) / (to.x() - from.x()) : 0;
        const float reach = reach_ * static_cast<float>(std::sqrt(1 + slope * slope));
        const std::ptrdiff_t along = isSteep ? stride_ : 1;
        const std::ptrdiff_t across = isSteep ? 1 : stride_;
        const int breadth = isSteep ? width_ : height_;
        const int last = std::min(static_cast<int>(std::floor(to.x())), (isSteep ? height_ : width_) - 1);
        for (int step = std::max(static_cast<int>(from.x()), 0); step <= last; ++step) {
            const auto middle =
                static_cast<float>(from.y() + (std::clamp(step + 0.5, from.x(), to.x()) - from.x()) * slope);
            cover(pixels_ + step * along, across, breadth, middle - reach, middle + reach, ink[phase]);
            phase = step == last ? phase : phase + 1 < ink.size() ? phase + 1 : 0;
        }
    }
}

void PixelCanvas::drawPoints(const std::vector<QPointF>& points, const QColor& color) {
    const double radius = TraceShape::kPointRadius * pixelRatio_;
    const QRgb ink = color.rgb();
    for (const QPointF& point : points) {
        const QRect box =
            QRectF(point.x() - radius, point.y() - radius, 2 * radius, 2 * radius).toAlignedRect() &
            QRect(0, 0, width_, height_);
        for (int y = box.top(); y <= box.bottom(); ++y) {
            for (int x = box.left(); x <= box.right(); ++x) {
                const QPointF way = QPointF(x + 0.5, y + 0.5) - point;
                const double inside = radius + 0.5 - std::sqrt(QPointF::dotProduct(way, way));
                QRgb& pixel = pixels_[y * stride_ + x];
                pixel = mixed(pixel, ink, static_cast<float>(std::clamp(inside, 0.0, 1.0)));
            }
        }
    }
}

}  // namespace servodesk::ui
