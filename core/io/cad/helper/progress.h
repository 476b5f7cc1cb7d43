#pragma once

#include <Message_ProgressIndicator.hxx>

#include <iostream>

namespace evolute {

/// Prints how far one stage has come, as a fraction between `from` and `to` of the whole job.
class PrintedProgress : public Message_ProgressIndicator {
public:
    PrintedProgress(double from, double to) : m_from(from), m_to(to) {}

    void Show(const Message_ProgressScope& /*scope*/, Standard_Boolean /*force*/) override
    {
        if (GetPosition() < m_shown + 1e-4)
            return;
        m_shown = GetPosition();
        std::cout << "progress " << m_from + m_shown * (m_to - m_from) << std::endl;
    }

private:
    double m_from;
    double m_to;
    double m_shown = -1;
};

} // namespace evolute
