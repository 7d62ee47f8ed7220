#include "ui/manual/page_view.h"

#include <QAbstractTextDocumentLayout>
#include <QResizeEvent>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

#include "ui/manual/manual_pages.h"
#include "ui/qt_text.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

constexpr int kPageMargin = 3 * kGap;

/// `change` returns whether it has altered the format.
void changeFragments(QTextDocument& document, const std::function<bool(QTextCharFormat&)>& change) {
    // Gathered first, since a new format may merge a fragment with its neighbour.
    std::vector<std::tuple<int, int, QTextCharFormat>> changes;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            if (QTextCharFormat format = part.fragment().charFormat(); change(format)) {
                changes.emplace_back(part.fragment().position(), part.fragment().length(), format);
            }
        }
    }
    QTextCursor cursor(&document);
    cursor.beginEditBlock();
    for (const auto& [position, length, format] : changes) {
        cursor.setPosition(position);
        cursor.setPosition(position + length, QTextCursor::KeepAnchor);
        cursor.setCharFormat(format);
    }
    cursor.endEditBlock();
}

bool styleFragment(QTextCharFormat& format) {
    const bool isCode = format.fontFixedPitch() ||
                        format.fontFamilies().toStringList().join(u' ').contains("mono", Qt::CaseInsensitive);
    if (isCode) {
        format.setFontFamilies({"DejaVu Sans Mono", "monospace"});
        format.clearProperty(QTextFormat::FontPointSize);
        format.clearProperty(QTextFormat::FontPixelSize);
    }
    if (format.isAnchor()) {
        format.setForeground(colors().accent);
    }
    return isCode || format.isAnchor();
}

void styleBlocks(QTextDocument& document) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        QTextCursor cursor(block);
        if (format.headingLevel() > 0) {
            format.setTopMargin(block.position() == 0 ? 0 : 2.5 * kGap);
            format.setBottomMargin(kGap);
        } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setBackground(colors().window);
            format.setNonBreakableLines(false);
        }
        cursor.setBlockFormat(format);
    }
}

void styleTable(QTextTable& table) {
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(1);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setBorderBrush(colors().border);
    format.setCellSpacing(0);
    format.setCellPadding(0.75 * kGap);
    format.setTopMargin(kGap);
    format.setBottomMargin(kGap);
    table.setFormat(format);
    // After a code block, Qt 6.4 puts an empty line into the first cell.
    const QTextTableCell first = table.cellAt(0, 0);
    if (QTextCursor cursor = first.firstCursorPosition();
        cursor.atBlockEnd() && first.lastPosition() > cursor.position()) {
        cursor.deleteChar();
        cursor.setPosition(first.lastPosition(), QTextCursor::KeepAnchor);
        QTextCharFormat bold;
        bold.setFontWeight(QFont::Bold);
        cursor.mergeCharFormat(bold);
    }
    for (int column = 0; column < table.columns(); ++column) {
        QTextTableCell cell = table.cellAt(0, column);
        QTextCharFormat heading = cell.format();
        heading.setBackground(colors().window);
        cell.setFormat(heading);
    }
}

}  // namespace

ManualPageView::ManualPageView() {
    setObjectName("manualPage");
    setOpenLinks(false);
    document()->setUndoRedoEnabled(false);
}

void ManualPageView::showPlace(const QString& place) {
    page_ = place.section(u'#', 0, 0);
    render();
    scrollTo(manual::positionOf(place.section(u'#', 1), *document()));
}

void ManualPageView::render() {
    renderedOn_ = colors().surface;
    // Made aside, since a document on show is laid out again after every change.
    auto* page = new QTextDocument(this);
    page->setUndoRedoEnabled(false);
    page->setDefaultFont(font());
    if (const Result<> loaded = manual::load(page_, *page); !loaded) {
        page->setPlainText(reasonOf(loaded));
    }
    page->setDocumentMargin(kPageMargin);
    changeFragments(*page, styleFragment);
    styleBlocks(*page);
    for (QTextFrame* frame : page->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            styleTable(*table);
        }
    }
    QTextDocument* before = document()->parent() == this ? document() : nullptr;
    setDocument(page);
    delete before;
    fitPictures();
}

void ManualPageView::fitPictures() {
    // The room of the scroll bar is left, or its coming and going would change the picture and so itself.
    const int room =
        std::max(width() - 2 * kPageMargin - verticalScrollBar()->sizeHint().width() - kGap, 100);
    changeFragments(*document(), [this, room](QTextCharFormat& format) {
        QTextImageFormat picture = format.toImageFormat();
        const QImage whole = format.isImageFormat()
                                 ? loadResource(QTextDocument::ImageResource, picture.name()).value<QImage>()
                                 : QImage();
        if (whole.isNull()) {
            return false;
        }
        const int shownWidth = std::min(room, whole.width());
        document()->addResource(
            QTextDocument::ImageResource, picture.name(),
            whole.scaledToWidth(qRound(shownWidth * devicePixelRatioF()), Qt::SmoothTransformation));
        picture.setWidth(shownWidth);
        picture.setHeight(1.0 * whole.height() * shownWidth / whole.width());
        format = picture;
        return true;
    });
}

void ManualPageView::scrollTo(int position) {
    // Asking for the size finishes the layout, and so gives the scroll bar its range.
    std::ignore = document()->size();
    const QTextBlock block = document()->findBlock(position);
    verticalScrollBar()->setValue(
        position <= 0 ? 0 : qRound(document()->documentLayout()->blockBoundingRect(block).top()) - kGap);
}

QVariant ManualPageView::loadResource(int /*type*/, const QUrl& name) {
    return QImage(manual::resourceOf(manual::resolve(page_, name.toString())));
}

void ManualPageView::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (!page_.isEmpty() && renderedOn_ != colors().surface) {
        const int scrolled = verticalScrollBar()->value();
        showPlace(QString(page_));
        verticalScrollBar()->setValue(scrolled);
    }
}

void ManualPageView::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        fitPictures();
    }
}

}  // namespace servodesk::ui
