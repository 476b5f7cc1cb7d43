#include "core/io/cad/helper/reading.h"
#include "core/io/cad/helper/writing.h"

#include <IGESControl_Controller.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <QFile>
#include <Standard_Failure.hxx>

#include <iostream>
#include <thread>

namespace evolute {
namespace {

CadExit runJob(bool reads, bool isIges, const char* from, const char* to)
{
    Message::DefaultMessenger()->ChangePrinters().Clear();
    IGESControl_Controller::Init();
    Interface_Static::SetIVal("read.iges.bspline.continuity", 0); // or each knuckle would divide its surface
    QFile file(QString::fromLocal8Bit(reads ? to : from));
    if (!file.open(reads ? QIODevice::WriteOnly : QIODevice::ReadOnly))
        throw std::runtime_error(file.errorString().toStdString());
    if (!reads) {
        std::vector<CadBody> bodies;
        return unpackMessage(file.readAll(), bodies) && (isIges ? writeIges : writeStep)(bodies, to)
                   ? CadExit::Done
                   : CadExit::Failed;
    }
    const std::optional<CadReading> reading = (isIges ? readIges : readStep)(from);
    if (!reading)
        return CadExit::NotThisFormat;
    if (file.write(packedMessage(*reading)) < 0 || !file.flush())
        throw std::runtime_error(file.errorString().toStdString());
    return CadExit::Done;
}

} // namespace
} // namespace evolute

int main(int argc, char** argv)
{
    if (argc != 5) {
        std::cerr << "Evolute runs this program to read and write IGES and STEP.\n";
        return 2;
    }
    // If the library hangs, this must not outlive the program that started it.
    std::thread([] {
        std::cin.ignore(std::numeric_limits<std::streamsize>::max());
        std::_Exit(2);
    }).detach();
    evolute::CadExit outcome = evolute::CadExit::Failed;
    try {
        outcome = evolute::runJob(std::string_view(argv[1]) == "read", std::string_view(argv[2]) == "iges",
                                  argv[3], argv[4]);
    } catch (const Standard_Failure& failure) {
        std::cerr << failure.DynamicType()->Name() << ' ' << failure.GetMessageString();
    } catch (const std::exception& failure) {
        std::cerr << failure.what();
    }
    std::_Exit(static_cast<int>(outcome)); // the other thread still holds the standard input
}
