#pragma once

#include <QStringList>

#include "protocols/base/result.h"

class QTextDocument;

/// The manual, which is built into the program. A place in it is a path from the top of the source tree, and
/// perhaps an anchor: "docs/window.md#workspaces".
namespace servodesk::ui::manual {

constexpr const char* kFrontPage = "README.md";

/// For a workspace's id, perhaps with its tab's as in "motion/plc", or for "oscilloscope", "traffic" or
/// "journal". Empty if it has none.
QString placeOfTopic(const QString& topic);

/// The front page, and then those of docs/ in the order of its index, which has the jobs first.
QStringList pages();
QString titleOf(const QString& page);
/// Where the file is, for QFile and QImage.
QString resourceOf(const QString& page);
Result<QString> textOf(const QString& page);

bool isOnTheWeb(const QString& link);
/// The place that a link on `page` leads to.
QString resolve(const QString& page, const QString& link);

/// Markdown, or else plain text.
Result<> load(const QString& page, QTextDocument& document);
/// The position of the heading with that anchor, spelled as GitHub does. Negative if there is none.
int positionOf(const QString& anchor, const QTextDocument& document);

}  // namespace servodesk::ui::manual
