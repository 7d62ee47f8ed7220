#include "ui/cams/cams_workspace.h"

#include <QBoxLayout>

#include "ui/cams/cam_editor.h"

namespace servodesk::ui {

CamsWorkspace::CamsWorkspace(Machine& machine, CamsHost host)
    : machine_(machine),
      project_(document_, machine),
      actions_(new CamActions(document_, machine, std::move(host), this)) {
    setObjectName("camsWorkspace");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(kGap, kGap / 2, kGap, kGap / 2);
}

CamsWorkspace::~CamsWorkspace() {
    // QWidget would delete them only after the document that they refer to.
    while (auto* child = findChild<QWidget*>({}, Qt::FindDirectChildrenOnly)) {
        delete child;
    }
}

void CamsWorkspace::setVisible(bool isVisible) {
    if (isVisible && editor_ == nullptr) {
        editor_ = new CamEditor(document_, *actions_, machine_);
        layout()->addWidget(editor_);
    }
    QWidget::setVisible(isVisible);
}

std::vector<std::string> CamsWorkspace::unsavedWork() const {
    std::vector<std::string> sentences;
    for (const OpenCam& cam : document_.cams()) {
        if (cam.isUnsaved()) {
            sentences.push_back(unsavedSentence(cam).toStdString());
        }
    }
    return sentences;
}

void CamsWorkspace::giveUpUnsavedWork() {
    for (std::size_t index = document_.cams().size(); index-- > 0;) {
        if (document_.cams()[index].isUnsaved()) {
            document_.close(index);
        }
    }
}

}  // namespace servodesk::ui
