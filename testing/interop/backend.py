"""Serves interop.proto with gRPC's C core. Takes the file's descriptor set, and prints the port."""

import sys
import time
from concurrent.futures import ThreadPoolExecutor

import grpc
from google.protobuf import descriptor_pb2, message_factory

with open(sys.argv[1], "rb") as file:
    types = message_factory.GetMessages(descriptor_pb2.FileDescriptorSet.FromString(file.read()).file)
Empty, Order, Payload, Total = (types[f"interop.{name}"] for name in ("Empty", "Order", "Payload", "Total"))
CODES = {status.value[0]: status for status in grpc.StatusCode}


def echo(context):
    metadata = context.invocation_metadata()
    initial = [pair for pair in metadata if pair.key == "x-echo-initial"]
    if initial:
        context.send_initial_metadata(initial)
    context.set_trailing_metadata([pair for pair in metadata if pair.key == "x-echo-trailing-bin"])


def converse(orders, context):
    echo(context)
    for order in orders:
        for size in order.sizes:
            time.sleep(order.pause_ms / 1000)
            yield Payload(body=bytes(size))
        if order.code:
            context.abort(CODES[order.code], order.message)


def download(order, context):
    return converse([order], context)


def unary(order, context):
    return next(download(order, context), Payload())


def upload(payloads, context):
    echo(context)
    return Total(bytes=sum(len(payload.body) for payload in payloads))


methods = {
    "Nothing": (grpc.unary_unary_rpc_method_handler, lambda request, context: Empty(), Empty, Empty),
    "Unary": (grpc.unary_unary_rpc_method_handler, unary, Order, Payload),
    "Download": (grpc.unary_stream_rpc_method_handler, download, Order, Payload),
    "Upload": (grpc.stream_unary_rpc_method_handler, upload, Payload, Total),
    "Converse": (grpc.stream_stream_rpc_method_handler, converse, Order, Payload),
}
handlers = {
    name: kind(method, request.FromString, response.SerializeToString)
    for name, (kind, method, request, response) in methods.items()
}
server = grpc.server(ThreadPoolExecutor(32), [grpc.method_handlers_generic_handler("interop.Interop", handlers)])
port = server.add_insecure_port("127.0.0.1:0")
server.start()
print(port, flush=True)
server.wait_for_termination()
