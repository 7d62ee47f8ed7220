#include "ui/cams/panels/findings_list.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

#include "ui/cams/panels/figure_lines.h"
#include "ui/cams/plots/design_diagram.h"
#include "ui/cams/table/sector_delegate.h"
#include "ui/qt_text.h"
#include "ui/theme/palettes.h"

namespace servodesk::ui {
namespace {

constexpr int kFindingIndent = 30;
constexpr int kFindingHead = 26;  ///< the line with the heading and the fix
constexpr int kFindingFoot = 6;

}  // namespace

FindingsList::FindingsList(CamDocument& document)
    : document_(document), changed_(document.changed.connect([this] {
          fixes_.clear();
          chosen_ = std::min(chosen_, std::max<std::size_t>(findings().size(), 1) - 1);
          fitScrollBar();
      })) {
    setObjectName("camFindings");
    setAccessibleName(tr("Findings"));
    setToolTip(tr("Up and Down choose a finding, and Enter applies its fix."));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A bar that came and went would wrap the texts anew, and so call itself back.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
}

const cams::Fix* FindingsList::fixAt(std::size_t index) const {
    if (document_.isPreviewing() || index >= findings().size()) {
        return nullptr;
    }
    if (!fixes_.contains(index)) {
        fixes_[index] =
            document_.design().gear ? std::nullopt : cams::fixOf(document_.design(), findings()[index]);
    }
    return fixes_[index] ? &*fixes_[index] : nullptr;
}

int FindingsList::textHeight(std::size_t index) const {
    const QRect room(0, 0, viewport()->width() - kFindingIndent - kGap, 0);
    return fontMetrics().boundingRect(room, Qt::TextWordWrap, qt(findings()[index].text)).height();
}

int FindingsList::firstFor(std::size_t last) const {
    int room = viewport()->height();
    for (std::size_t first = last + 1; first > 0; --first) {
        room -= kFindingHead + textHeight(first - 1) + kFindingFoot;
        if (room < 0) {
            return static_cast<int>(std::min(first, last));
        }
    }
    return 0;
}

void FindingsList::fitScrollBar() {
    if (!document_.isPreviewing()) {
        verticalScrollBar()->setRange(0, findings().empty() ? 0 : firstFor(findings().size() - 1));
        verticalScrollBar()->setPageStep(3);
        verticalScrollBar()->setEnabled(verticalScrollBar()->maximum() > 0);
    }
    viewport()->update();
}

void FindingsList::resizeEvent(QResizeEvent* /*event*/) {
    fitScrollBar();
}

std::vector<FindingsList::Entry> FindingsList::entriesInSight() const {
    std::vector<Entry> entries;
    const int width = viewport()->width();
    int top = 0;
    for (auto index = static_cast<std::size_t>(verticalScrollBar()->value());
         index < findings().size() && top < viewport()->height(); ++index) {
        const QRect text(kFindingIndent, top + kFindingHead, width - kFindingIndent - kGap,
                         textHeight(index));
        Entry entry{index, QRect(0, top, width, kFindingHead + text.height() + kFindingFoot), text};
        if (const cams::Fix* fix = fixAt(index)) {
            entry.fixLabel = qt(fix->label);
            const int needed =
                std::min(fontMetrics().horizontalAdvance(entry.fixLabel) + 2 * kGap, width * 2 / 3);
            entry.fix = {width - kGap - needed, top + 4, needed, kFindingHead - 6};
        }
        top += entry.box.height();
        entries.push_back(std::move(entry));
    }
    return entries;
}

void FindingsList::paintEntry(QPainter& painter, const Entry& entry) const {
    const cams::Finding& finding = findings()[entry.index];
    const QRect& box = entry.box;
    if (entry.index == chosen_ && hasFocus()) {
        painter.fillRect(box, tint(colors().accent));
    }
    painter.fillRect(kGap, box.bottom(), box.width() - 2 * kGap, 1, colors().grid);
    iconOf(concernOf(finding.severity)).paint(&painter, kGap, box.top() + 6, 16, 16);
    QFont strong = font();
    strong.setWeight(QFont::DemiBold);
    painter.setFont(strong);
    painter.setPen(colors().text);
    painter.drawText(QRect(kFindingIndent, box.top() + 2, box.width(), kFindingHead - 2), Qt::AlignVCenter,
                     headingOf(document_.design(), finding));
    painter.setFont(font());
    painter.drawText(entry.text, Qt::TextWordWrap, qt(finding.text));
    if (!entry.fixLabel.isEmpty()) {
        painter.setPen(blend(colors().surface, colors().accent, 0.5F));
        painter.setBrush(colors().surface);
        painter.drawRoundedRect(QRectF(entry.fix).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        painter.setPen(colors().accent);
        painter.drawText(entry.fix, Qt::AlignCenter,
                         fontMetrics().elidedText(entry.fixLabel, Qt::ElideRight, entry.fix.width() - kGap));
    }
}

void FindingsList::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colors().surface);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Entry& entry : entriesInSight()) {
        paintEntry(painter, entry);
    }
    if (findings().empty() && !document_.cam().isBlank()) {
        painter.setPen(colors().good);
        painter.drawText(viewport()->rect(), Qt::AlignCenter, tr("No errors, warnings or advice."));
    }
}

void FindingsList::choose(std::size_t index) {
    chosen_ = index;
    QScrollBar& bar = *verticalScrollBar();
    bar.setValue(std::clamp(bar.value(), firstFor(index), static_cast<int>(index)));
    document_.setCurrentRow(findings()[index].row);
    viewport()->update();
}

void FindingsList::applyFix(std::size_t index) {
    if (const cams::Fix* fix = fixAt(index)) {
        document_.setCurrentRow(findings()[index].row);
        document_.edit(qt(fix->label), fix->design);
    }
}

void FindingsList::mousePressEvent(QMouseEvent* event) {
    for (const Entry& entry : entriesInSight()) {
        if (event->button() == Qt::LeftButton && entry.box.contains(event->pos())) {
            entry.fix.contains(event->pos()) ? applyFix(entry.index) : choose(entry.index);
            return;
        }
    }
}

void FindingsList::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (!findings().empty() && (key == Qt::Key_Up || key == Qt::Key_Down)) {
        choose(key == Qt::Key_Up ? std::max<std::size_t>(chosen_, 1) - 1
                                 : std::min(chosen_ + 1, findings().size() - 1));
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && !event->isAutoRepeat()) {
        applyFix(chosen_);
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

}  // namespace servodesk::ui
