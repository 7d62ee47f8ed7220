#include "ui/scope/plot/spikes.h"

#include <cmath>

namespace servodesk::ui {
namespace {

constexpr double kSpikeBlockWidth = 8;
constexpr double kLeastSpikeShare = 0.15;  // of the lane's height

/// The rows that the shape covers in each block of columns.
std::vector<Extent> rowsByBlock(const TraceShape& shape, std::size_t width, std::size_t blockWidth) {
    std::vector<Extent> blocks(width / blockWidth + 1);
    for (std::size_t left = 0; left < shape.tops.size(); left += blockWidth) {
        Extent rows;
        for (std::size_t x = left; x < std::min(left + blockWidth, shape.tops.size()); ++x) {
            rows.add({shape.tops[x], shape.bottoms[x]});
        }
        blocks[left / blockWidth] = rows;
    }
    for (const QLineF& line : shape.lines) {
        for (const QPointF end : {line.p1(), line.p2()}) {
            blocks[static_cast<std::size_t>(end.x()) / blockWidth].add({end.y(), end.y()});
        }
    }
    return blocks;
}

}  // namespace

std::optional<TraceShape> spikesOf(const TraceShape& shape, QSize lane, double pixelRatio) {
    const auto blockWidth = static_cast<std::size_t>(std::max(kSpikeBlockWidth * pixelRatio, 1.0));
    const std::vector<Extent> blocks = rowsByBlock(shape, static_cast<std::size_t>(lane.width()), blockWidth);
    const double least = kLeastSpikeShare * lane.height();
    std::vector<bool> isSpike(blocks.size());
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        // A spike may reach into the next block, so the ones after that tell what is usual.
        Extent usual = index >= 2 ? blocks[index - 2] : Extent();
        usual.add(index + 2 < blocks.size() ? blocks[index + 2] : Extent());
        // At an end there is one side only, so the slope there is allowed for.
        double slope = 0;
        if (blocks.size() > 6 && (index < 2 || index + 2 >= blocks.size())) {
            const Extent& farther = blocks[index < 2 ? index + 4 : index - 4];
            slope = farther.hasValues() ? std::abs(farther.min + farther.max - usual.min - usual.max) / 2 : 0;
        }
        isSpike[index] = usual.hasValues() && std::max(usual.min - blocks[index].min,
                                                       blocks[index].max - usual.max) > least + slope;
    }
    if (std::find(isSpike.begin(), isSpike.end(), true) == isSpike.end()) {
        return std::nullopt;
    }
    TraceShape spikes{shape.tops, shape.bottoms};
    for (std::size_t x = 0; x < spikes.tops.size(); ++x) {
        if (!isSpike[x / blockWidth]) {
            spikes.tops[x] = 2.0F * static_cast<float>(lane.height() + kSpikeBlockWidth * pixelRatio);
            spikes.bottoms[x] = -spikes.tops[x];
        }
    }
    std::ranges::copy_if(shape.lines, std::back_inserter(spikes.lines), [&](const QLineF& line) {
        return isSpike[static_cast<std::size_t>(line.x1()) / blockWidth] ||
               isSpike[static_cast<std::size_t>(line.x2()) / blockWidth];
    });
    return spikes;
}

}  // namespace servodesk::ui
