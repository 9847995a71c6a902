"""Prints what an update must keep: a line for each table, queue, secret, API and handler of a stack.

Usage: stack-contents.py STACK [--fill]. With --fill, each table and dead-letter queue first gets an entry.
"""

import hashlib
import sys

import boto3


def table(name: str, fill: bool) -> str:
    client = boto3.client("dynamodb")
    key = {"pk": {"S": "upgrade"}, "sk": {"S": "upgrade"}}
    if fill:
        client.put_item(TableName=name, Item=key)
    return str("Item" in client.get_item(TableName=name, Key=key))


def queue(url: str, fill: bool) -> str:
    client = boto3.client("sqs")
    if fill:
        # Only where no function polls, since the emulator would try to run it.
        if "parked" in url.lower() or "unsent" in url.lower():
            client.send_message(QueueUrl=url, MessageBody="{}", MessageGroupId="1", MessageDeduplicationId="1")
    attributes = client.get_queue_attributes(QueueUrl=url, AttributeNames=["All"])["Attributes"]
    return attributes["CreatedTimestamp"] + " " + attributes["ApproximateNumberOfMessages"]


def secret(arn: str) -> str:
    value = boto3.client("secretsmanager").get_secret_value(SecretId=arn)["SecretString"]
    return hashlib.sha256(value.encode()).hexdigest()


def main(stack: str, fill: bool) -> None:
    for resource in boto3.client("cloudformation").describe_stack_resources(StackName=stack)["StackResources"]:
        name = resource["PhysicalResourceId"]
        kind = resource["ResourceType"]
        if kind == "AWS::DynamoDB::Table":
            content = table(name, fill)
        elif kind == "AWS::SQS::Queue":
            content = queue(name, fill)
        elif kind == "AWS::SecretsManager::Secret":
            content = secret(name)
        elif kind == "AWS::Lambda::Function":
            content = boto3.client("lambda").get_function_configuration(FunctionName=name)["Handler"]
        elif kind == "AWS::ApiGatewayV2::Api":
            content = ""
        else:
            continue
        print(resource["LogicalResourceId"], name, content)


main(sys.argv[1], "--fill" in sys.argv)
