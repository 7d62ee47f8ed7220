#pragma once

#include <QWidget>

#include "ui/cams/cam_actions.h"
#include "ui/cams/project_cams.h"

namespace servodesk::ui {

/// The open cams and their editor. It needs no drive. Its widgets are made when it is first shown.
class CamsWorkspace : public QWidget {
public:
    CamsWorkspace(Machine& machine, CamsHost host);
    ~CamsWorkspace() override;

    CamDocument& document() { return document_; }
    /// Our own file, a CSV or QCL.
    Result<> open(const std::string& path) { return actions_->open(path); }

    /// The cams that would be lost with the window, a sentence each. They outlast a project.
    std::vector<std::string> unsavedWork() const;
    void giveUpUnsavedWork();

    void setVisible(bool isVisible) override;

private:
    Machine& machine_;
    CamDocument document_;
    ProjectCamLink project_;
    CamActions* actions_;
    QWidget* editor_ = nullptr;
};

}  // namespace servodesk::ui
